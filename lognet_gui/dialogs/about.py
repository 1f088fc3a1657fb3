"""The version, and credit for the data that ships."""

from PySide6.QtWidgets import QMessageBox, QWidget

from lognet import __version__


def show_about(parent: QWidget) -> None:
    QMessageBox.about(
        parent,
        "About LogNet",
        f"<h3>LogNet {__version__}</h3>"
        "<p>Plan logistics networks that must survive a bad day.</p>"
        "<p>Land, rivers and lakes: Natural Earth (public domain).<br>"
        "Towns: GeoNames (CC BY 4.0).<br>"
        "Each sample names its own sources in the Study panel.</p>",
    )
