"""The parts of the window that stand on their own.

Each is a folder whose `extension` module has `install(window)`, which adds its own commands and
panels. The window knows nothing more of them.
"""

import importlib
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from lognet_gui.window import MainWindow


def install_extensions(window: "MainWindow") -> None:
    for module in sorted(Path(__file__).parent.glob("*/extension.py")):
        importlib.import_module(f"{__package__}.{module.parent.name}.extension").install(window)
