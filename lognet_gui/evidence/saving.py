"""Saving a picture or a table to a file of the user's choice."""

import re
from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import QPoint, QRect, QSize, QSizeF
from PySide6.QtGui import QImage, QImageWriter, QPageSize, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QFileDialog, QWidget

from lognet.study.findings import InputError
from lognet_gui.exchange.devices import pdf_painter, saved_as, screen_dpi
from lognet_gui.exchange.report.sections import Picture
from lognet_gui.language import tr

PICTURES = {".png": "PNG image", ".svg": "SVG drawing", ".pdf": "PDF page"}
TABLES = {".xlsx": "Excel workbook", ".csv": "CSV table"}
_SHARPNESS = 3


def ask_for_file(
    parent: QWidget, folder: Path, title: str, kinds: Mapping[str, str]
) -> Path | None:
    """`kinds` are by suffix."""
    stem = re.sub(r"\W+", "_", title).strip("_").lower()
    filters = {f"{tr(name)} (*{suffix})": suffix for suffix, name in kinds.items()}
    dialog = QFileDialog(parent, tr("Export"), str(folder / stem), ";;".join(filters))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda name: dialog.setDefaultSuffix(filters[name]))
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return chosen


def save_picture(picture: Picture, title: str, path: Path) -> None:
    size, suffix = QSize(picture.width, picture.height), path.suffix.lower()
    if suffix not in PICTURES:
        raise InputError(f"Cannot write '{path.name}'; end its name in .png, .svg or .pdf.")
    if suffix == ".pdf":
        points = QSizeF(size) * 72 / screen_dpi()
        page = QPageSize(points, QPageSize.Unit.Point, "", QPageSize.SizeMatchPolicy.ExactMatch)
        with pdf_painter(path, page, title) as (_, painter):
            picture.paint(painter)
        return
    with saved_as(path) as buffer:
        if suffix == ".png":
            QImageWriter(buffer, b"png").write(_image(picture, size))
            return
        drawing = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
        drawing.setOutputDevice(buffer)
        drawing.setResolution(screen_dpi())
        drawing.setSize(size)
        drawing.setViewBox(QRect(QPoint(), size))
        drawing.setTitle(title)
        with QPainter(drawing) as painter:
            picture.paint(painter)


def _image(picture: Picture, size: QSize) -> QImage:
    image = QImage(size * _SHARPNESS, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(_SHARPNESS)
    with QPainter(image) as painter:
        picture.paint(painter)
    return image
