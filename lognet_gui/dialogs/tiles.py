"""Whether to show map tiles, and from where."""

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from lognet.study.messages import msg
from lognet_gui.base.i18n import tr
from lognet_gui.dialogs.form_dialog import FormDialog
from lognet_gui.map.tile_source import TileSource


class TileDialog(FormDialog):
    chosen = Signal(bool, object)  # Whether they are on, and a TileSource.

    def __init__(self, on: bool, source: TileSource, parent: QWidget) -> None:
        introduction = msg(
            "Tiles are downloaded, so their server learns which area you look at. Follow its terms "
            "of use. Tiles that you have seen are stored, and work offline."
        )
        super().__init__(msg("Map tiles"), introduction, parent)
        self.setMinimumWidth(540)
        self.on = QCheckBox(tr("&Show tiles under the map"))
        self.on.setChecked(on)
        self.address, self.attribution = QLineEdit(source.address), QLineEdit(source.attribution)
        self.form.addRow(self.on)
        self.form.addRow(tr("&Address"), self.address)
        self.form.addRow(tr("A&ttribution"), self.attribution)
        for signal in (self.on.toggled, self.address.textChanged):
            signal.connect(self._check)

    @property
    def source(self) -> TileSource:
        return TileSource(self.address.text().strip(), self.attribution.text().strip())

    def accept(self) -> None:
        self.chosen.emit(self.on.isChecked(), self.source)
        super().accept()

    @Slot()
    def _check(self) -> None:
        self.show_error(self.source.fault if self.on.isChecked() else "")
