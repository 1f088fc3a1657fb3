"""What the pointer does on the map. A drag that no tool takes pans it."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter

from lognet.editing.coordinates import Point
from lognet_gui.base.theme import Theme
from lognet_gui.document.document import Feature
from lognet_gui.map.layer import Hit
from lognet_gui.map.scene import Scene
from lognet_gui.map.viewport import Viewport

SITE_PIXELS = 10


@dataclass(frozen=True)
class Pointer:
    pixel: QPointF
    view: Viewport
    scene: Scene
    hidden: Collection[str]

    @property
    def place(self) -> Point:
        """The pointer's position in the map's plane."""
        return self.view.to_map(self.pixel)

    @property
    def ground(self) -> Point:
        return self.scene.ground.projection.ground(*self.place)

    @cached_property
    def hit(self) -> Hit | None:
        return self.scene.hit(self.view, self.pixel, self.hidden)

    @property
    def feature(self) -> Feature | None:
        return self.hit.feature if self.hit else None

    @cached_property
    def site(self) -> str | None:
        """The site here. Unlike `hit`, it finds junctions too."""
        ground = self.scene.ground
        apart = np.hypot(*(ground.points - self.place).T) * self.view.scale
        near = apart.min(initial=np.inf) <= SITE_PIXELS
        return ground.inputs.sites.ids[int(apart.argmin())] if near else None


class Tool:
    cursor = Qt.CursorShape.ArrowCursor
    explains = True  # Whether tooltips tell what is under the pointer.

    def cursor_at(self, pointer: Pointer) -> Qt.CursorShape:
        return self.cursor

    def hover(self, pointer: Pointer | None) -> None:
        """Follow the pointer, which is None when it has left the map."""

    def click(self, pointer: Pointer) -> None:
        pass

    def grab(self, pointer: Pointer) -> bool:
        """Whether it takes a drag that began here; `hover` and then `drop` follow."""
        return False

    def drop(self, pointer: Pointer) -> None:
        pass

    def finish(self) -> None:
        """Handle a double click."""

    def step_back(self) -> None:
        """Handle Backspace."""

    def cancel(self) -> bool:
        """Cancel the gesture in progress, and return whether there was one."""
        return False

    def paint(self, painter: QPainter, scene: Scene, view: Viewport, theme: Theme) -> None:
        pass
