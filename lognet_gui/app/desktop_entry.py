"""LogNet's place in the applications menu of a Linux desktop, for one user and only on request."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import platformdirs

from lognet.io.common.resources import resource

_ENTRY = "applications/lognet.desktop"
_COPIES = {  # Resources, by their places in the user's data folder.
    "icons/hicolor/scalable/apps/lognet.svg": "icon.svg",
    "mime/packages/lognet.xml": "desktop/lognet.xml",
}


def add_to_menu() -> Path:
    """Add a menu entry that starts this Python, whose commands need not be on the PATH."""
    home = platformdirs.user_data_path()
    entry = resource("desktop/lognet.desktop").read_text("utf-8")
    command = " ".join([_quoted(sys.executable), "-P", "-m", "lognet_gui"])
    texts = {place: resource(name).read_text("utf-8") for place, name in _COPIES.items()}
    texts[_ENTRY] = entry.replace("lognet-gui", command)
    for place, text in texts.items():
        (home / place).parent.mkdir(parents=True, exist_ok=True)
        (home / place).write_text(text, "utf-8")
    _tell_the_desktop(home)
    return home / _ENTRY


def remove_from_menu() -> None:
    home = platformdirs.user_data_path()
    for place in (_ENTRY, *_COPIES):
        (home / place).unlink(missing_ok=True)
    _tell_the_desktop(home)


def _quoted(argument: str) -> str:
    """Quote an argument.

    The Desktop Entry Specification escapes it as an argument, then as a value.
    """
    escaped = re.sub(r'["`$\\]', r"\\\g<0>", argument)
    return '"' + escaped.replace("\\", "\\\\").replace("%", "%%") + '"'


def _tell_the_desktop(home: Path) -> None:
    """Refresh the desktop's caches of which program opens a .lognet file."""
    for tool, folder in (
        ("update-mime-database", "mime"),
        ("update-desktop-database", "applications"),
    ):
        if shutil.which(tool) and (home / folder).is_dir():
            subprocess.run([tool, home / folder], capture_output=True, check=False)
