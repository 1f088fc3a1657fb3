"""The edits that can be made to sites and roads, by whatever gesture."""

from collections.abc import Mapping, Sequence
from functools import partial

from lognet.editing import sites
from lognet.editing.coordinates import Point
from lognet.editing.references import with_road_ids
from lognet.editing.roads import Waypoint, add_road
from lognet.editing.rows import rows_naming
from lognet.editing.tables import delete_rows, table_named
from lognet.study.messages import msg
from lognet.study.study import Study
from lognet_gui.base.workers import MANY
from lognet_gui.document.descriptions import road_of
from lognet_gui.document.document import Feature
from lognet_gui.tools.editor import Editor


class FeatureEdits:
    def __init__(self, editor: Editor) -> None:
        self._editor, self._document = editor, editor.document

    def add_site(self, role: str, point: Point, more: Mapping[str, str]) -> None:
        self._editor.apply(
            msg("Add site"),
            lambda study: sites.add_site(study, role, point, more),
            then=lambda study: self._document.select(Feature("site", study.sites.texts("id")[-1])),
        )

    def move_site(self, site: str, point: Point) -> None:
        self._editor.apply(
            msg("Move site {site}", site=site), lambda study: sites.move_site(study, site, point)
        )

    def set_status(self, site: str, status: str) -> None:
        labels = {
            "open": msg("Force {site} open", site=site),
            "closed": msg("Force {site} closed", site=site),
        }
        label = labels.get(status, msg("Leave {site} to the solver", site=site))
        self._editor.apply(label, lambda study: sites.set_status(study, site, status))

    def add_road(self, way: Sequence[Waypoint]) -> None:
        def select(study: Study) -> None:
            assert study.roads is not None
            self._document.select(Feature("road", str(study.roads.cells("id")[-1])))

        change = partial(add_road, way=way)
        self._editor.apply(msg("Draw road"), change, slow=self._has_many_roads(), then=select)

    def delete(self, feature: Feature | None) -> None:
        """Delete features. Deleting a stretch deletes its whole line."""
        name = str(feature.key) if feature else ""
        if feature is None or feature.kind not in ("site", "road"):
            return
        if feature.kind == "road" and (found := road_of(self._document.case, name)):
            name = found[0].row_ids[found[1]]

        def without_site(study: Study) -> Study:
            return sites.delete_sites(study, [sites.row_of(study, name)])

        def without_road(study: Study) -> Study:
            roads = with_road_ids(table_named(study, "roads"))
            return delete_rows(study, "roads", rows_naming(roads, ["id"], [name]))

        self._document.select(None)
        if feature.kind == "site":
            self._editor.apply(
                msg("Delete site {name}", name=name), without_site, slow=self._has_many_roads()
            )
        else:
            self._editor.apply(
                msg("Delete road {name}", name=name), without_road, slow=self._has_many_roads()
            )

    def _has_many_roads(self) -> bool:
        study = self._document.study
        return study is not None and len(study.roads or ()) > MANY
