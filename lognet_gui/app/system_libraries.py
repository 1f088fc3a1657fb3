"""The libraries that Qt needs from a Linux system, and the command that installs them.

The set-up scripts import this before anything is installed, so it uses only the standard library.
"""

import ctypes
import shlex
import shutil
import sys
from collections.abc import Iterable

# Each library's package for apt, and for pacman. dnf and zypper find a package by its library.
_PACKAGES = {
    "libEGL.so.1": ("libegl1", "libglvnd"),
    "libGL.so.1": ("libgl1", "libglvnd"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon"),
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11"),
    "libX11-xcb.so.1": ("libx11-xcb1", "libx11"),
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms"),
    "libxcb-randr.so.0": ("libxcb-randr0", "libxcb"),
    "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb"),
    "libxcb-sync.so.1": ("libxcb-sync1", "libxcb"),
    "libxcb-xfixes.so.0": ("libxcb-xfixes0", "libxcb"),
    "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb"),
}
FONT, XVFB = "a font with Chinese characters", "Xvfb"
_EXTRAS = {
    "apt-get": {FONT: "fonts-noto-cjk", XVFB: "xvfb"},
    "dnf": {FONT: "google-noto-sans-cjk-fonts", XVFB: "xorg-x11-server-Xvfb"},
    "zypper": {FONT: "noto-sans-cjk-fonts", XVFB: "xorg-x11-server-Xvfb"},
    "pacman": {FONT: "noto-fonts-cjk", XVFB: "xorg-server-xvfb"},
}


def missing_libraries() -> list[str]:
    return [name for name in _PACKAGES if sys.platform == "linux" and not _loads(name)]


def install_commands(missing: Iterable[str]) -> list[list[str]]:
    """What root must run for these libraries, FONT or XVFB; nothing on a system we do not know."""
    manager = next((name for name in _EXTRAS if shutil.which(name)), None)
    if manager is None:
        return []
    packages = list(dict.fromkeys(_package(manager, name) for name in missing))
    if manager == "apt-get":
        return [["apt-get", "update"], ["apt-get", "install", "-y", *packages]]
    if manager == "pacman":
        return [["pacman", "-S", "--needed", "--noconfirm", *packages]]
    return [[manager, "install", "-y", *packages]]


def advice(missing: list[str]) -> str:
    command = " && ".join(f"sudo {shlex.join(words)}" for words in install_commands(missing))
    remedy = f"Run:\n\n    {command}\n" if command else "Install them with your package manager."
    return f"This system lacks {', '.join(missing)}. {remedy}"


def _package(manager: str, name: str) -> str:
    if name in _EXTRAS[manager]:
        return _EXTRAS[manager][name]
    for_apt, for_pacman = _PACKAGES[name]
    return {"apt-get": for_apt, "pacman": for_pacman}.get(manager, f"{name}()(64bit)")


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True
