"""Keeping the scene in step with the document. What is large is built in the background."""

from PySide6.QtCore import QObject, Signal, Slot

from lognet.engine.case import Case
from lognet.study.plan import Plan
from lognet_gui.base.workers import MANY, Latest, Workers
from lognet_gui.controllers.operating_states import OperatingStates
from lognet_gui.document.document import Document
from lognet_gui.document.run import Run
from lognet_gui.map.reach import ReachLayer
from lognet_gui.map.routes import RouteLayer
from lognet_gui.map.scene import Ground, Scene, Subject

_MANY_STOPS = 300
_AHEAD = 8  # Plans on either side of the chosen one whose routes are traced in advance.


class SceneController(QObject):
    changed = Signal()

    def __init__(
        self,
        document: Document,
        operating_states: OperatingStates,
        workers: Workers,
        parent: QObject,
    ) -> None:
        super().__init__(parent)
        self._document, self._operating_states, self._workers = document, operating_states, workers
        self._grounds = Latest(workers)
        self._ground: Ground | None = None
        self._ordered: Case | None = None
        self._traced: dict[int, RouteLayer] = {}  # By the id of the plan, which the layer holds.
        self._tracing = False
        self.scene: Scene | None = None  # The last that could be drawn.
        self.behind = False  # Whether it still shows an earlier plan.
        self.reach_minutes = 0  # Of the area to shade around the facilities.
        self._reaches = Latest(workers)
        self._reach: tuple[object, ReachLayer | None] = None, None  # What it is of, and it.
        document.opened.connect(self._forget)
        for signal in (document.case_changed, document.plan_changed, operating_states.changed):
            signal.connect(self._update)

    @Slot()
    def _forget(self) -> None:
        self.scene = self._ground = self._ordered = None
        self._traced.clear()
        self.reach_minutes = 0

    def show_reach(self, minutes: int) -> None:
        self.reach_minutes = minutes
        self._update()

    def _reach_layers(self, ground: Ground, plan: Plan | None) -> list[ReachLayer]:
        """The layer, if it is wanted and ready. It is calculated in the background."""
        roads, minutes = ground.roads, self.reach_minutes
        if not minutes or roads is None or not roads.roads.has_speeds:
            return []
        wanted = ground, plan and plan.open, minutes

        def keep(layer: ReachLayer) -> None:
            if self._reach[0] == wanted:
                self._reach = wanted, layer
                self._update()

        if self._reach[0] != wanted:
            self._reach = wanted, None
            self._reaches.start(lambda: ReachLayer(ground.case, roads, plan, minutes), keep)
        return [self._reach[1]] if self._reach[1] else []

    @Slot()
    def _update(self) -> None:
        case, run, plan = self._document.case, self._document.run, self._document.plan
        if case is not None and case.inputs is not None and case is not self._ordered:
            self._order_ground(case)
        if (ground := self._ground) is not None:
            subject = routes = None
            self.behind = False
            if run is not None and run.case.inputs is not None and plan is not None:
                own = self._operating_states
                subject = Subject(run.case.inputs, plan, own.all, own.current, own.normal)
                routes = self._routes_of(plan, ground)
                self.behind = routes is None and _is_large(run, plan)
                self._trace_next(run, ground)
            if not self.behind:
                self.scene = Scene(
                    ground, subject, routes, underlays=self._reach_layers(ground, plan)
                )
            elif self.scene is None or self.scene.ground is not ground:
                self.scene = Scene(ground)
        self.changed.emit()

    def _order_ground(self, case: Case) -> None:
        def keep(ground: Ground) -> None:
            if self._ordered is case:
                self._ground = ground
                self._update()

        self._ordered = case
        if _has_many_roads(case):
            self._grounds.start(lambda: Ground(case), keep)
        else:
            self._ground = Ground(case)

    def _routes_of(self, plan: Plan, ground: Ground) -> RouteLayer | None:
        layer = self._traced.get(id(plan))
        return layer if layer and layer.projection == ground.projection else None

    def _trace_next(self, run: Run, ground: Ground) -> None:
        chosen, reach = self._document.plan_index, _AHEAD if run.result else 0
        near = sorted(range(len(run.plans)), key=lambda index: abs(index - chosen))
        wanted = (run.plans[index] for index in near[: 2 * reach + 1])
        plan = next(
            (p for p in wanted if _is_large(run, p) and not self._routes_of(p, ground)), None
        )
        if plan is None or self._tracing or (inputs := run.case.inputs) is None:
            return

        def keep(layer: RouteLayer) -> None:
            self._tracing = False
            self._traced[id(plan)] = layer
            shown = {id(own) for own in self._document.plans}
            self._traced = {key: own for key, own in self._traced.items() if key in shown}
            if self.behind:
                self._update()
            elif self._document.run is not None and self._ground is not None:
                self._trace_next(self._document.run, self._ground)

        self._tracing = True
        self._workers.start(
            lambda: RouteLayer(run.case.model, inputs, ground.projection, plan),
            keep,
            lambda _: setattr(self, "_tracing", False),
        )


def _has_many_roads(case: Case) -> bool:
    return case.inputs is not None and len(case.inputs.travel.roads or ()) > MANY


def _is_large(run: Run, plan: Plan) -> bool:
    stops = sum(len(route.stops) for route in plan.routes)
    return stops > _MANY_STOPS or (stops > 0 and _has_many_roads(run.case))
