"""Charts as vector pages for the report, with or without a display."""

import os
from collections.abc import Callable
from functools import cache

from PySide6.QtCore import QBuffer, QEvent, QMarginsF, QRectF, QSizeF, Qt
from PySide6.QtGui import QFont, QFontDatabase, QFontMetrics, QPageSize, QPainter, QPdfWriter
from PySide6.QtWidgets import QApplication

from retrofit_lca.charts.canvas import Canvas

WIDTH_PX = 780
_SCREEN_DPI = 96
_PREFERRED_FONTS = (
    "Noto Sans",
    "Segoe UI",
    "Helvetica Neue",
    "DejaVu Sans",
    "Arial",
    "Noto Sans CJK SC",
    "Microsoft YaHei",
    "PingFang SC",
)


def ensure_application() -> None:
    if QApplication.instance() is None:
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
        os.environ.setdefault("QT_LOGGING_RULES", "qt.*=false")
        if windows := os.environ.get("WINDIR"):  # the offscreen platform does not find Windows's fonts by itself
            os.environ.setdefault("QT_QPA_FONTDIR", windows + "/Fonts")
        QApplication([])


def report_fonts() -> list[str]:
    installed = set(QFontDatabase.families())
    return [family for family in _PREFERRED_FONTS if family in installed] or [QFont().defaultFamily()]


def unprintable(text: str) -> str:
    """The characters that no font on this machine has."""
    metrics = QFontMetrics(QFont())
    return "".join(
        character
        for character in sorted(set(text))
        if character > "\u036f" and character.isalpha() and not metrics.inFontUcs4(ord(character))
    )


@cache
def _page() -> Canvas:
    """One canvas serves every chart: closing a pyqtgraph view can crash PySide6."""
    canvas = Canvas()
    canvas.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    canvas.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
    return canvas


def chart_pdf(draw: Callable[[Canvas], object], height_px: int) -> bytes:
    """A page of PDF rather than SVG, whose fixed-width lines the typesetter would stretch."""
    canvas = _page()
    canvas.resize(WIDTH_PX, height_px)
    canvas.show()
    draw(canvas)
    for _ in range(2):  # the axes settle their sizes as they are first painted
        QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        canvas.grab()
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(canvas.logicalDpiX() or _SCREEN_DPI)
    writer.setPageSize(
        QPageSize(
            QSizeF(WIDTH_PX, height_px) * 72 / writer.resolution(),
            QPageSize.Unit.Point,
            "",
            QPageSize.SizeMatchPolicy.ExactMatch,
        )
    )
    writer.setPageMargins(QMarginsF())
    painter = QPainter(writer)
    area = QRectF(0, 0, WIDTH_PX, height_px)
    canvas.scene().render(painter, area, area)
    painter.end()
    canvas.hide()
    return bytes(buffer.data().data())
