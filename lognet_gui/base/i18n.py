"""The language of the window.

A message is translated only where it meets a widget or a painter, and nothing is decided from the
translated text.
"""

import re

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from lognet.io.common.languages import LANGUAGES, language_code, translate, use_language
from lognet.study.messages import ENGLISH, msg

_MNEMONIC = re.compile(r"\(&\w\)|&")
_qt_texts = QTranslator()  # For Qt's own buttons and dialogs.


def system_language() -> str:
    """The first of the user's languages that LogNet has, or else English."""
    wanted = map(language_code, QLocale.system().uiLanguages())
    return next((code for code in wanted if code in LANGUAGES), ENGLISH.code)


def set_window_language(code: str) -> None:
    """Choose the language of widgets that are made from now on. An unknown code means English."""
    use_language(code, shows_keys=False)
    QCoreApplication.removeTranslator(_qt_texts)
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if language_code(code) in LANGUAGES and _qt_texts.load(
        f"qtbase_{QLocale(code).name()}", folder
    ):
        QCoreApplication.installTranslator(_qt_texts)


def tr(template: str, /, **fields: object) -> str:
    """Make a message and translate it at once, for text that goes straight to a widget."""
    return translate(msg(template, **fields))


def without_mnemonic(text: str) -> str:
    """A menu's text for a button: both "&Save" and "保存(&S)" lose their marks."""
    return _MNEMONIC.sub("", text)
