"""Setting up .venv, and on Linux the system libraries that Qt needs. Standard library only."""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
TOOLS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = TOOLS / ("python.exe" if os.name == "nt" else "python")
CONSTRAINTS = ROOT / "scripts" / "constraints.txt"


def set_up(for_checks: bool = False) -> None:
    """Quick when there is nothing to do. Exits with advice where it cannot go on."""
    if sys.version_info < (3, 11):  # noqa: UP036 (this is what tells the user)
        sys.exit(f"LogNet needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    if sys.platform == "linux":
        _install_system_packages(for_checks)
    _install_python_packages("[dev]" if for_checks else "")


def _install_python_packages(extra: str) -> None:
    recipe = (ROOT / "pyproject.toml").read_bytes() + CONSTRAINTS.read_bytes() + bytes(ROOT)
    stamp = VENV / f"lognet-{hashlib.sha256(recipe).hexdigest()[:12]}"
    if stamp.exists() and PYTHON.exists() and extra in stamp.read_text():
        return
    print("Setting up LogNet in .venv; the first time takes a few minutes.", flush=True)
    if not _succeeds([PYTHON, "-m", "pip", "--version"], quietly=True) and not _succeeds(
        [sys.executable, "-m", "venv", "--clear", VENV]
    ):
        sys.exit("Python could not make .venv. On Debian or Ubuntu: sudo apt install python3-venv")
    install = [PYTHON, "-m", "pip", "install", "--quiet", "--prefer-binary", "-e", f".{extra}"]
    if not _succeeds([*install, "--only-binary=:all:", "-c", CONSTRAINTS]):
        print("The tested versions do not install on this Python; trying the newest.", flush=True)
        if not _succeeds(install):
            sys.exit("The packages could not be installed; pip's message above says why.")
    stamp.write_text(extra)


def _install_system_packages(for_checks: bool) -> None:
    sys.path.insert(0, str(ROOT))
    from lognet_gui.app import system_libraries as system

    missing = system.missing_libraries()
    if not _succeeds(["fc-list", "--quiet", ":lang=zh"], quietly=True):
        missing.append(system.FONT)
    if for_checks and not shutil.which("Xvfb"):
        missing.append(system.XVFB)
    if not missing:
        return
    sudo = [] if os.geteuid() == 0 else ["sudo", "-n", "-E"]
    commands = system.install_commands(missing)
    if commands and _succeeds([*sudo, "true"], quietly=True):
        print("Installing system packages for the window.", flush=True)
        os.environ["DEBIAN_FRONTEND"] = "noninteractive"
        if [_succeeds([*sudo, *command]) for command in commands][-1]:
            return
    print(system.advice(missing), file=sys.stderr)
    if system.missing_libraries():  # One can do without the font, and without Xvfb.
        sys.exit(1)


def _succeeds(command: "list[str | Path]", quietly: bool = False) -> bool:
    try:
        return subprocess.run(command, cwd=ROOT, capture_output=quietly).returncode == 0
    except OSError:
        return False
