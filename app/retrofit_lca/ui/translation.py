"""Loads a language through Qt's translator and hands it, with the user's number style, to the other layers."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from retrofit_lca.locations import bundled
from retrofit_lca.model import language
from retrofit_lca.model.memo import forget_all

CONTEXT = "RetrofitLCA"
LANGUAGES = {"en": "English", "zh": "简体中文"}
_installed: list[QTranslator] = []


def system_language() -> str:
    return "zh" if QLocale.system().language() == QLocale.Language.Chinese else "en"


def use_language(code: str) -> None:
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for name, folder in (
        (("retrofit_lca_zh_CN", str(bundled("resources", "translations"))), ("qtbase_zh_CN", qt_folder))
        if code == "zh"
        else ()
    ):
        translator = QTranslator()
        if translator.load(name, folder):
            QCoreApplication.installTranslator(translator)
            _installed.append(translator)
    language.active.code = code
    language.active.translate = (lambda text: QCoreApplication.translate(CONTEXT, text)) if _installed else str
    forget_all()  # cached results hold translated names


def use_number_style(locale: QLocale) -> None:
    mark = locale.decimalPoint()
    language.active.decimal_mark = mark if mark in (".", ",") else "."
    language.active.group_mark = locale.groupSeparator() if mark in (".", ",") else ","
