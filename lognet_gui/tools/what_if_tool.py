"""The tool that tries changes to a plan."""

from collections.abc import Callable

from PySide6.QtCore import Qt

from lognet.analysis.what_if import destinations, switchable
from lognet.engine.plan_editing import Destination
from lognet.study.messages import msg
from lognet_gui.document.document import Document
from lognet_gui.map.tool import Pointer
from lognet_gui.tools.site_tools import DraggingTool
from lognet_gui.tools.what_if import WhatIf


class WhatIfTool(DraggingTool):
    """A click opens or closes a facility. A stop is dropped on a route, a stop or a facility."""

    def __init__(self, document: Document, what_if: WhatIf, tell: Callable[[str], None]) -> None:
        super().__init__()
        self._document, self._what_if, self._tell = document, what_if, tell

    def cursor_at(self, pointer: Pointer) -> Qt.CursorShape:
        if self._switches(pointer.site):
            return Qt.CursorShape.PointingHandCursor
        return Qt.CursorShape.OpenHandCursor if self._choices(pointer.site) else self.cursor

    def click(self, pointer: Pointer) -> None:
        site, plan = pointer.site, self._document.plan
        if site is not None and plan is not None and self._switches(site):
            self._what_if.switch(site, site not in plan.facilities_in_use)
        else:
            self._document.select(pointer.feature)

    def grab(self, pointer: Pointer) -> bool:
        self.held = pointer.site if self._choices(pointer.site) else None
        return self.held is not None

    def drop(self, pointer: Pointer) -> None:
        site, self.held = self.held, None
        if site is None or (plan := self._document.plan) is None or pointer.site == site:
            return
        hit = pointer.scene.hit(pointer.view, pointer.pixel, pointer.hidden, ("route",))
        meant = [
            pointer.site,
            *(i for i, route in enumerate(plan.routes) if pointer.site in route.way[1:-1]),
            hit.feature.key if hit and hit.feature and pointer.site is None else None,
        ]
        choices = self._choices(site)
        if (to := next((c for own in meant for c in choices if c == own), None)) is not None:
            self._what_if.move(site, to)
        else:
            self._tell(
                msg(
                    "Drop a stop on another route of the same tier, or on a facility to start a "
                    "new route."
                )
            )

    def _switches(self, site: str | None) -> bool:
        subject = self._what_if.subject
        return site is not None and subject is not None and site in switchable(subject[0])

    def _choices(self, site: str | None) -> list[Destination]:
        subject = self._what_if.subject
        return [] if site is None or subject is None else destinations(*subject, site)
