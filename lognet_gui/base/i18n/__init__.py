"""The language of the window.

The core and the window both work in English. Text passes through `tr` only where it meets a widget
or a painter, and nothing is decided from what comes back.
"""

import re
from collections.abc import Iterable

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from lognet.io.common.resources import resource
from lognet.study.cells import describe
from lognet.study.sites import Sites
from lognet.study.table import cell_text
from lognet_gui.base.i18n.catalogue import Catalogue

ENGLISH = "en"
LANGUAGES = {ENGLISH: "English", "zh_CN": "简体中文"}  # Each in its own words.

_MNEMONIC = re.compile(r"\(&\w\)|&")


class _InForce:
    code = ENGLISH
    catalogue: Catalogue | None = None
    qt = QTranslator()  # For Qt's own buttons and dialogs.


def current_language() -> str:
    return _InForce.code


def system_language() -> str:
    """The first of the user's languages that LogNet has, or else English."""
    offered = {QLocale(code).language(): code for code in LANGUAGES}
    wanted = (QLocale(name).language() for name in QLocale.system().uiLanguages())
    return next((offered[language] for language in wanted if language in offered), ENGLISH)


def use_language(code: str) -> None:
    """It holds for widgets that are made from now on. An unknown code means English."""
    QCoreApplication.removeTranslator(_InForce.qt)
    _InForce.code, _InForce.catalogue = ENGLISH, None
    if code in LANGUAGES and code != ENGLISH:
        _InForce.code = code
        _InForce.catalogue = Catalogue(resource(f"translations/lognet_{code}.qm"))
        folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        if _InForce.qt.load(f"qtbase_{code}", folder):
            QCoreApplication.installTranslator(_InForce.qt)


def tr(text: str) -> str:
    """Finished English text in the window's language. What is not known stays as it is."""
    return text if _InForce.catalogue is None else _InForce.catalogue.translate(text)


def tr_sample(text: str) -> str:
    """A study's name, description or scenario: translated only if it is a sample's."""
    return text if _InForce.catalogue is None else _InForce.catalogue.samples.get(text, text)


def without_mnemonic(text: str) -> str:
    """A menu's text for a button: both "&Save" and "保存(&S)" lose their marks."""
    return _MNEMONIC.sub("", text)


def local_name(sites: Sites, row: int) -> str:
    """From the language's own column, such as name_zh, where that is filled."""
    column = sites.table.columns.get(f"name_{_InForce.code.partition('_')[0]}")
    if _InForce.catalogue is None or column is None:
        return sites.names[row]
    return cell_text(column[row]) or sites.names[row]


def know_names(sites: Sites | None, others: Iterable[str]) -> None:
    """Tell `tr` the user's own words, so that it leaves them alone wherever they stand."""
    if _InForce.catalogue is None:
        return
    names = {text: tr_sample(text) for text in others}
    if sites is not None:
        for row, site in enumerate(sites.ids):
            name = names[sites.names[row]] = local_name(sites, row)
            names[sites.label(row)] = describe(site, name)
    _InForce.catalogue.keep(names)
