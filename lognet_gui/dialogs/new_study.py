"""Starting a study from an empty map."""

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtWidgets import QComboBox, QCompleter, QLineEdit, QWidget

from lognet.editing.blank import UNTITLED
from lognet.engine.registry import model_named, model_names
from lognet.geo.coordinates import PLANE, WGS84
from lognet.io.common.languages import translate
from lognet.io.common.resources import samples
from lognet.io.project.study_folder import HEAD, read_head
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet_gui.base.i18n import tr
from lognet_gui.base.widgets import plain_label
from lognet_gui.dialogs.form_dialog import FormDialog
from lognet_gui.map.base_data import base_data


class NewStudyDialog(FormDialog):
    chosen = Signal(str, str, str, object)  # Name, model, crs, and None or a point of the map.

    def __init__(self, parent: QWidget) -> None:
        introduction = msg(
            "You add the sites on the map, or paste them into a table. The parameters start at "
            "example values, so check each of them."
        )
        super().__init__(msg("New study"), introduction, parent)
        self.name = QLineEdit(placeholderText=translate(UNTITLED))
        self.model, self.ground = QComboBox(), QComboBox()
        taught = (read_head(folder / HEAD).text("model") for folder in samples().values())
        for name in dict.fromkeys([*taught, *model_names()]):
            self.model.addItem(translate(model_named(name).title), name)
        self._about = plain_label(style="faint", wrap=True)
        self._about.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        self._about.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.ground.addItem(tr("The Earth, in longitude and latitude"), WGS84)
        self.ground.addItem(tr("A plain grid, in kilometres"), PLANE)
        self.town = QLineEdit(placeholderText=tr("A town, such as Chengdu; or leave it empty"))
        self._towns = list(base_data().town_names)
        completer = QCompleter(self._towns, self)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.town.setCompleter(completer)
        self.form.addRow(tr("&Name"), self.name)
        self.form.addRow(tr("&Model"), self.model)
        self.form.addRow("", self._about)
        self.form.addRow(tr("Ma&p"), self.ground)
        self.form.addRow(tr("&Start near"), self.town)
        self.ok.setText(tr("Create"))
        for signal in (self.model.currentIndexChanged, self.ground.currentIndexChanged):
            signal.connect(self._refresh)
        self.town.textChanged.connect(lambda: self.show_error(""))
        self._refresh()

    def accept(self) -> None:
        typed = self.town.text().strip().casefold() if self.town.isEnabled() else ""
        found = next((i for i, name in enumerate(self._towns) if name.casefold() == typed), None)
        if typed and found is None:
            self.show_error(msg("The base map has no town of that name; try a larger one nearby."))
            return
        around = None if found is None else tuple(base_data().towns[found].tolist())
        answer = self.name.text(), self.model.currentData(), self.ground.currentData(), around
        super().accept()
        self.chosen.emit(*answer)

    @Slot()
    def _refresh(self) -> None:
        model = model_named(self.model.currentData())
        roles = listing(
            (role.label.lower() for role in model.roles if role.kind != "junction"), choice=True
        )
        aims = listing(objective.label.lower() for objective in model.objectives)
        self._about.setText(
            tr("Each site is a {roles}. The objectives are {aims}.", roles=roles, aims=aims)
        )
        self.town.setEnabled(self.ground.currentData() == WGS84)
        self.show_error("")
