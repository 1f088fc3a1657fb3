import pytest
from PySide6.QtCore import QSettings

from lognet_gui.base.i18n import set_window_language
from lognet_gui.window.main_window import MainWindow
from tests.gui.driver import Driver


@pytest.fixture(autouse=True)
def private_settings(tmp_path):
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(tmp_path / "ini"))


@pytest.fixture
def app(qtbot):
    """A user in front of the window. Searches end after some iterations, not seconds."""
    set_window_language("en")
    window = MainWindow()
    driver = Driver(qtbot, window)
    window.show()
    yield driver
    window.finish()
    window.hide()
    window.deleteLater()
