"""`qgis_process` with the plugin installed in a profile of its own."""

import json
import os
import shutil
import subprocess
import zipfile
from pathlib import Path

from . import ROOT


class QgisProcess:
    """`archive` is a ZIP to install; without one the checkout is linked, as a git clone would be."""

    def __init__(self, folder, archive=None):
        plugins = Path(folder, "profiles", "default", "python", "plugins")
        plugins.mkdir(parents=True)
        if archive:
            with zipfile.ZipFile(archive) as package:
                package.extractall(plugins)
        else:
            (plugins / "netadjust").symlink_to(ROOT)
        # QGIS looks for its Python along PATH, where another may come first. Debian's wrapper script is broken.
        self.environment = {
            **os.environ,
            "QGIS_CUSTOM_CONFIG_PATH": str(folder),
            "PATH": f"/usr/bin:{os.environ['PATH']}",
        }
        self.program = shutil.which("qgis_process.bin") or "qgis_process"
        self.call("plugins", "enable", "netadjust").check_returncode()

    def call(self, *arguments):
        return subprocess.run(
            [self.program, *arguments], env=self.environment, capture_output=True, text=True, timeout=300
        )

    def run(self, algorithm, **parameters):
        """The results; raises RuntimeError with what the program said."""
        done = self.call("run", f"netadjust:{algorithm}", "--json", "--", *(f"{k}={v}" for k, v in parameters.items()))
        if done.returncode:
            raise RuntimeError(done.stdout + done.stderr)
        return json.loads(done.stdout[done.stdout.index("{") :])["results"]
