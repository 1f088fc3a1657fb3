"""Painting into files. Qt keeps quiet about a full disk, so it paints into memory first."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF
from PySide6.QtGui import QImage, QPageSize, QPainter, QPdfWriter

from lognet.io.common.atomic import staging


def screen_dpi() -> int:
    """The resolution at which text is as large as it was measured to be."""
    return QImage(1, 1, QImage.Format.Format_RGB32).logicalDpiX()


@contextmanager
def saved_as(path: Path) -> Iterator[QBuffer]:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    yield buffer
    with staging(path.parent, path) as stage:
        (stage / path.name).write_bytes(buffer.data().data())


@contextmanager
def pdf_painter(path: Path, size: QPageSize, title: str) -> Iterator[tuple[QPdfWriter, QPainter]]:
    with saved_as(path) as buffer:
        writer = QPdfWriter(buffer)
        writer.setPageSize(size)
        writer.setPageMargins(QMarginsF())
        writer.setResolution(screen_dpi())
        writer.setTitle(title)
        writer.setCreator("LogNet")
        with QPainter(writer) as painter:
            yield writer, painter
