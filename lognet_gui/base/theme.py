"""Colours, light and dark. Those of routes are told apart with any kind of colour blindness."""

from dataclasses import dataclass, replace
from string import Template

from PySide6.QtCore import QObject, Qt, Signal, Slot
from PySide6.QtGui import QColor, QFont, QPalette
from PySide6.QtWidgets import QApplication, QHeaderView, QLineEdit

from lognet.io.common.resources import resource


@dataclass(frozen=True)
class Theme:
    window: str
    paper: str
    ink: str
    faint: str  # Secondary text.
    line: str
    accent: str
    on_accent: str
    tint: str  # Behind what is selected.
    danger: str
    warning: str
    water: str
    land: str
    coast: str
    road: str
    shades: tuple[str, ...]  # Of roads, from a low figure to a high.
    glow: str
    routes: tuple[str, ...]
    trunks: tuple[str, ...]  # Routes above the lowest tier, from the top.
    magnification: float = 1.0

    @property
    def is_dark(self) -> bool:
        return QColor(self.land).lightness() < 128


LIGHT = Theme(
    window="#f3f4f6",
    paper="#ffffff",
    ink="#1f2937",
    faint="#667085",
    line="#d9dde3",
    accent="#0f6cbd",
    on_accent="#ffffff",
    tint="#dcebf9",
    danger="#c0362c",
    warning="#9a5b00",
    water="#cfe1ee",
    land="#f6f4ee",
    coast="#a9c7dd",
    road="#cfcabd",
    shades=("#e7e3d8", "#dccbbb", "#c9a7a0", "#9c7a86"),
    glow="#ffd21f",
    routes=("#0072b2", "#d55e00", "#009e73", "#aa4499", "#d99400", "#3fa3dc", "#882255", "#8a8a24"),
    trunks=("#2f3747", "#6b5a99", "#7a6a55"),
)
DARK = Theme(
    window="#1c2026",
    paper="#252a32",
    ink="#e6e9ee",
    faint="#98a2b3",
    line="#39404b",
    accent="#5aa9f0",
    on_accent="#0c1520",
    tint="#2b4560",
    danger="#ff8078",
    warning="#f0b95a",
    water="#16222e",
    land="#2a2e34",
    coast="#35536b",
    road="#4a4f58",
    shades=("#383d45", "#504a4a", "#6d5556", "#936a72"),
    glow="#b89a1a",
    routes=("#56b4e9", "#f0883e", "#2ec99b", "#dd8fc4", "#f0d442", "#8f9bff", "#ee6677", "#aacc66"),
    trunks=("#dfe4ec", "#b9a8e8", "#cdb897"),
)


class Appearance(QObject):
    """The theme in use, which follows the system's unless told otherwise."""

    changed = Signal()
    magnification = 1.0  # Like the application's font, it is one for all windows.

    def __init__(self, mode: str, parent: QObject) -> None:
        super().__init__(parent)
        self.mode = mode
        self.theme = LIGHT
        QApplication.styleHints().colorSchemeChanged.connect(self._apply)
        self._apply()

    def set_mode(self, mode: str) -> None:
        self.mode = mode
        self._apply()

    def magnify(self, magnification: float) -> None:
        """Scale all type, and the lines and symbols of the map and the plots."""
        factor, Appearance.magnification = magnification / weight(), magnification
        widgets = QApplication.allWidgets()
        # Under a style sheet a widget keeps the font that it has, so each is told.
        fonts = [_scaled(widget.font(), factor) for widget in widgets]
        QApplication.setFont(_scaled(QApplication.font(), factor))
        for widget, scaled in zip(widgets, fonts, strict=True):
            widget.setFont(scaled)
            if isinstance(widget, QHeaderView) and widget.orientation() == Qt.Orientation.Vertical:
                widget.setDefaultSectionSize(round(widget.defaultSectionSize() * factor))
            elif isinstance(widget, QLineEdit) and widget.minimumWidth() == widget.maximumWidth():
                widget.setFixedWidth(round(widget.minimumWidth() * factor))
        self._apply()

    @Slot()
    def _apply(self) -> None:
        system_is_dark = QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        dark = self.mode == "dark" or (self.mode == "system" and system_is_dark)
        self.theme = replace(DARK if dark else LIGHT, magnification=weight())
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        sheet = Template(resource("style.qss").read_text("utf-8")).substitute(vars(self.theme))
        if sheet != application.styleSheet():
            application.setStyle("Fusion")
            application.setPalette(_palette(self.theme))
            application.setStyleSheet(sheet)
        self.changed.emit()


def _palette(theme: Theme) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(theme.window), QColor(theme.window))
    for colour, roles in (
        (theme.paper, (role.Base, role.Button, role.ToolTipBase)),
        (theme.window, (role.AlternateBase,)),
        (theme.ink, (role.Text, role.WindowText, role.ButtonText, role.ToolTipText)),
        (theme.faint, (role.PlaceholderText,)),
        (theme.accent, (role.Highlight, role.Link, role.Accent)),
        (theme.on_accent, (role.HighlightedText,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, faded(theme.faint, 0.6))
    return palette


def faded(colour: str, opacity: float) -> QColor:
    result = QColor(colour)
    result.setAlphaF(opacity)
    return result


def weight() -> float:
    """By how much lines and symbols are thickened."""
    return Appearance.magnification


def _scaled(original: QFont, factor: float) -> QFont:
    result = QFont(original)
    if original.pointSizeF() > 0:
        result.setPointSizeF(original.pointSizeF() * factor)
    return result


def font(scale: float = 1.0, bold: bool = False, italic: bool = False) -> QFont:
    """The application's font, scaled."""
    result = _scaled(QApplication.font(), scale)
    result.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    result.setItalic(italic)
    return result
