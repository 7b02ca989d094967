"""`make translations`: bring i18n/*.ts in line with the source's strings, and compile them."""

import ast
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]
LANGUAGES = ("ru", "uk")


def source_strings():
    """Every literal given to `tr` or `mark`, with the first file that has it."""
    found = {}
    for path in sorted([*ROOT.glob("processing_provider/**/*.py"), *ROOT.glob("plugin/**/*.py")]):
        calls = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if getattr(call.func, "id", "") in ("tr", "mark") and isinstance(call.args[0], ast.Constant):
                found.setdefault(call.args[0].value, path.relative_to(ROOT).as_posix())
    return found


def ts_path(language):
    return ROOT / "i18n" / f"netadjust_{language}.ts"


def read(language):
    if not ts_path(language).exists():
        return {}
    messages = ElementTree.parse(ts_path(language)).iterfind(".//message")
    return {message.findtext("source"): message.findtext("translation") for message in messages}


def write(language, translations):
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "NetAdjust"
    for text, file in source_strings().items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        translated = translations.get(text)
        ElementTree.SubElement(message, "translation", {} if translated else {"type": "unfinished"}).text = translated
    ElementTree.indent(root, " ")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n<!-- These translations are model-made. -->\n'
    ts_path(language).write_text(head + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8")
    compiler = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([compiler, ts_path(language)], check=True)


if __name__ == "__main__":
    for code in LANGUAGES:
        write(code, read(code))
