"""Small Gama files, made up."""

from netadjust.processing_provider.formats.gama.reader import read_gama

POINTS = '<point id="A" x="10" y="20" z="30" fix="xyz"/><point id="B" adj="xyz"/><point id="C" adj="XYz"/>'


def document(body, network="", defaults="", parameters="", points=POINTS):
    """A file whose `body` starts on line 3."""
    return (
        f"<gama-local><network {network}><parameters {parameters}/>\n<points-observations {defaults}>{points}\n"
        f"{body}\n</points-observations></network></gama-local>"
    )


def read(folder, content, encoding=""):
    """Text or bytes, read as the file `net.gkf`."""
    path = folder / "net.gkf"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_gama(path, encoding)
