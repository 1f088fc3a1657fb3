"""The settings of random damage, which two pages have."""

from lognet.analysis.disruptions import Sampling
from lognet.study.messages import msg
from lognet_gui.features.analysis.controls import number_field
from lognet_gui.features.analysis.pages.page import AnalysisPage


class SamplingFields:
    def __init__(self, page: AnalysisPage) -> None:
        self._page, usual = page, Sampling()
        self.samples = number_field(usual.samples, 0, 100_000)
        page.add_field(msg("Days"), self.samples, msg("How many random days to draw."))
        shares = (usual.site_chance, usual.road_chance, usual.severity)
        self._shares = [number_field(100 * share, 0, 100, 1, "%") for share in shares]
        texts = (
            (msg("Facility damaged"), msg("The chance for each facility on each day.")),
            (msg("Road cut"), msg("The chance for each road or lane on each day.")),
            (msg("Capacity lost"), msg("The share of its capacity that a damaged facility loses.")),
        )
        for field, (label, meaning) in zip(self._shares, texts, strict=True):
            page.add_field(label, field, meaning)

    def sampling(self) -> Sampling:
        site, road, severity = (field.value() / 100 for field in self._shares)
        seed = self._page.main.request().seed
        return Sampling(int(self.samples.value()), site, road, severity, seed)

    def set_visible(self, visible: bool) -> None:
        for field in (self.samples, *self._shares):
            self._page.form.setRowVisible(field, visible)
