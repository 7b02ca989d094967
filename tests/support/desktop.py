"""Starts the real QGIS desktop on a virtual screen, with the plugin in a throw-away profile."""

import json
import os
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

from . import ROOT

_SETTINGS = r"""
[PythonPlugins]
netadjust=true
processing=true
db_manager=false
MetaSearch=false
grassprovider=false
sagaprovider=false
otbprovider=false
[qgis]
checkVersion=false
askToSaveProjectChanges=false
askToSaveMemoryLayers=false
showTips=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
NewsFeed\httpfeedqgisorg\disabled=true
[app]
plugin_installer\checkOnStart=false
[locale]
overrideFlag=true
userLocale=en_US
globalLocale=en_US
"""


def available():
    return bool(shutil.which("qgis") and shutil.which("xvfb-run"))


def run_in_desktop(script, *arguments, timeout=300):
    """Call `main(desk, *arguments)` of the file `script` inside QGIS, and return its answer. Both travel as JSON."""
    with tempfile.TemporaryDirectory(prefix="netadjust-desktop-") as name:
        folder = Path(name)
        profile = folder / "profiles" / "default"
        (profile / "python" / "plugins").mkdir(parents=True)
        (profile / "python" / "plugins" / "netadjust").symlink_to(ROOT)
        (profile / "QGIS").mkdir()
        for version in (3, 4):
            (profile / "QGIS" / f"QGIS{version}.ini").write_text(_SETTINGS)
        call = f"driver.begin({str(script)!r}, {json.dumps(arguments)!r}, {name!r})"
        start = f"import sys\nsys.path.insert(0, {str(ROOT / 'tests')!r})\nfrom support import driver\n{call}\n"
        (folder / "start.py").write_text(start)
        command = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x1000x24", "qgis", "--nologo"]
        command += ["--noversioncheck", "--profiles-path", name, "--code", str(folder / "start.py")]
        environment = {**os.environ, "QT_QPA_PLATFORM": "xcb", "HOME": name, "QGIS_CUSTOM_CONFIG_PATH": name}
        environment["TMPDIR"] = tempfile.mkdtemp(dir=folder)
        with open(folder / "log", "w") as log:
            process = subprocess.Popen(command, env=environment, stdout=log, stderr=log, start_new_session=True)
            try:
                process.wait(timeout)
            except subprocess.TimeoutExpired:
                os.killpg(process.pid, signal.SIGTERM)
                process.wait()
        answer = folder / "answer.json"
        if process.returncode or not answer.exists():
            output = (folder / "log").read_text(errors="replace")[-6000:]
            raise RuntimeError(f"QGIS ended with status {process.returncode}:\n{output}")
        return json.loads(answer.read_text())
