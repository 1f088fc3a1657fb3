"""The version, and credit for the data that ships."""

from PySide6.QtWidgets import QMessageBox, QWidget

from lognet import __version__
from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet_gui.base.i18n import tr


def show_about(parent: QWidget) -> None:
    motto = tr("Plan logistics networks that must survive a bad day.")
    sources = (
        msg("Land, rivers and lakes: Natural Earth (public domain)."),
        msg("Towns: GeoNames (CC BY 4.0)."),
        msg("Each sample names its own sources in the Study panel."),
    )
    text = (
        f"<h3>LogNet {__version__}</h3><p>{motto}</p><p>{'<br>'.join(map(translate, sources))}</p>"
    )
    QMessageBox.about(parent, tr("About LogNet"), text)
