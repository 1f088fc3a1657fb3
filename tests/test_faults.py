"""Each study in tests/faults gives its right value, through the commands that a user types."""

import csv
import json
import shutil
import zipfile
from contextlib import nullcontext
from pathlib import Path

import geopandas
import pytest

import lognet
from lognet.cli import main, regret, stress, sweep
from tests.analysis.executors import Solo

FAULTS = Path(__file__).parent / "faults"


class Shell:
    def __init__(self, capsys):
        self._capsys, self.told, self.warned = capsys, "", ""

    def run(self, line, code=0):
        """Returns what the command printed."""
        self._capsys.readouterr()
        assert main(line.split()) == code, self._capsys.readouterr()
        self.told, self.warned = self._capsys.readouterr()
        return self.told

    def solve(self, options="", out="r.json", iterations=20):
        self.run(f"solve . --iterations {iterations} --threads 1 --out {out} {options}")
        return read(out)

    def stress(self, options=""):
        """The figures of each replay, by its name."""
        self.run(f"stress . r.json --samples 0 --out s.json {options}")
        return {own["name"]: own["figures"] for own in read("s.json")["replays"]}


@pytest.fixture
def shell(request, tmp_path, monkeypatch, capsys):
    """In a copy of the folder that the test is named after."""
    name = request.node.originalname.removeprefix("test_").split("__")[0].replace("_", "-")
    monkeypatch.chdir(shutil.copytree(FAULTS / name, tmp_path / "study"))
    for command in (regret, stress, sweep):
        monkeypatch.setattr(command, "create_executor", lambda *_: nullcontext(Solo()))
    return Shell(capsys)


def read(name):
    return json.loads(Path(name).read_text("utf-8"))


def rows_of(table):
    return [dict(zip(table["header"], row, strict=True)) for row in table["rows"]]


def edit(name, old, new):
    text = Path(name).read_text("utf-8")
    assert old in text
    Path(name).write_text(text.replace(old, new), "utf-8")


def test_every_folder_has_its_test():
    tested = {name.removeprefix("test_").split("__")[0].replace("_", "-") for name in globals()}
    assert {folder.name for folder in FAULTS.iterdir() if folder.is_dir()} - tested == {
        "roads",
        "tables",
    }


def test_alternatives_overpriced(shell):
    result = shell.solve(iterations=500)
    costs = {tuple(plan["open"]): plan["objectives"]["cost"] for plan in result["plans"]}
    assert costs["D1", "D4"] == pytest.approx(964_710, rel=0.003)
    assert "searched only briefly" in shell.told


def test_attack_front_cut_at_40(shell):
    assert len(shell.solve(iterations=3000)["plans"]) == 40
    assert "Only 40 of the 54 plans on the front are listed" in shell.told
    assert "complete" not in shell.told


@pytest.mark.parametrize("huge", ["9223372036854775807", "1e300", "1e12", "99999"])
def test_big_m_crash(shell, huge):
    edit("m.csv", "9223372036854775807", huge)
    assert shell.solve(iterations=100)["plans"][0]["objectives"]["cost"] == 123


@pytest.mark.parametrize("scenario", ["Bridge down", "Town lost"])
def test_compare_rewards_cut_off(shell, scenario):
    edit("study.toml", scenario, "Bad")
    shell.solve()
    (plan,) = shell.solve("--scenario Bad", "bad.json")["plans"][-1:]
    assert (plan["unreachable"], plan["breakdown"]["unserved"]) == (["B"], 50)
    assert plan["objectives"]["satisfaction"] <= 0.5
    told = shell.run("compare . r.json bad.json --out c.json")
    assert "Cut off in plan B, and not served: B." in told
    assert "another supplier" not in told
    figures = {row["Figure"]: row for row in rows_of(read("c.json")["tables"][0])}
    assert figures["Worst-off town gets (%)"]["B"] == 0
    assert figures["Unserved at cut-off sites (t)"]["Change"] == 50
    assert "Unserved demand: 50.0 t" in shell.run(
        "choose . bad.json --at-least satisfaction=0.9", 3
    )
    # The supply is 50 t for a demand of 100 t, whoever gets it.
    assert shell.stress()["Bad"]["shortage"] == pytest.approx(50)


@pytest.mark.parametrize("penalty", ["1e4", "1e9", "1e12", "1e18"])
def test_exact_false_optimal_penalty_1e12(shell, penalty):
    edit("sites.csv", "1e12", penalty)
    result = shell.solve("--solver exact --setting levels=0", iterations=5000)
    assert result["status"] == "optimal"
    assert result["plans"][0]["objectives"]["cost"] == pytest.approx(178_094, abs=0.5)


@pytest.mark.parametrize("name", ["out/final!", "a!b/c;d", "what?"])
def test_export_name_with_bang(shell, name):
    shell.solve()
    before = set(Path().iterdir())
    shell.run(f"export . r.json --out ../{name}.zip")
    shell.run(f"export . r.json --out ../{name}.gpkg")
    assert set(Path().iterdir()) == before
    with zipfile.ZipFile(f"../{name}.zip") as archive:
        parts = {f"{Path(name).name}_sites.{part}" for part in ("shp", "shx", "dbf", "prj")}
        assert parts <= set(archive.namelist())
    shutil.copy(f"../{name}.gpkg", "../plain.gpkg")
    assert len(geopandas.read_file("../plain.gpkg", layer="sites")) == 2
    assert len(geopandas.read_file("../plain.gpkg", layer="routes")) == 1


def test_export_over_own_table(shell):
    shell.solve()
    before = {file: file.read_bytes() for file in Path().iterdir()}
    shell.run("export . r.json --out net.csv", 2)
    assert "would replace net_sites.csv" in shell.warned
    study = lognet.load(".")
    with pytest.raises(lognet.InputError, match=r"net_sites\.csv"):
        lognet.export(study, lognet.solve(study, iterations=5).plans[0], "net.csv")
    assert {file: file.read_bytes() for file in Path().iterdir()} == before


def test_export_over_own_table__by_an_analysis(shell):
    Path("net_sites.csv").rename("net_Scenarios.csv")
    edit("study.toml", "net_sites", "net_Scenarios")
    shell.solve()
    shell.run("stress . r.json --samples 0 --out net.csv", 2)
    assert "would replace net_Scenarios.csv" in shell.warned


def test_export_split_risk(shell):
    risk = shell.solve()["plans"][0]["objectives"]["risk"]
    shell.run("export . r.json --out plan.csv")
    roads, sites = (
        list(csv.DictReader(Path(f"plan_{name}.csv").read_text("utf-8-sig").splitlines()))
        for name in ("roads_used", "sites")
    )
    assert [float(road["risk"]) for road in roads] == pytest.approx([25, 25])
    assert risk == pytest.approx(25 + 25)
    assert sites[0]["postcode"] == "72756"


def test_export_split_risk__over_a_companion_of_the_roads(shell):
    for file in list(Path().glob("roads.*")):
        file.rename(f"net_stops{file.suffix}")
    edit("study.toml", "roads.shp", "net_stops.shp")
    shell.solve()
    shell.run("export . r.json --out net.csv", 2)
    assert "would replace net_stops.prj" in shell.warned


def test_export_split_risk__from_a_folder_with_a_bang(shell):
    folder = shutil.copytree(Path.cwd(), Path.cwd().with_name("final!;2"))
    assert lognet.load(folder).roads == lognet.load(".").roads


@pytest.mark.parametrize("solver", ["auto", "exact"])
def test_guard_demand_ignored(shell, solver):
    result = shell.solve(f"--solver {solver}")
    plan = result["plans"][0]
    assert (result["status"], plan["open"]) == ("optimal", ["S", "S2"])
    assert plan["objectives"]["cost"] == pytest.approx(500 + 100 + (100 + 100 * 5))
    assert shell.stress()["Camp opens"] == pytest.approx({"cost": 500 + 600, "shortage": 0})


@pytest.mark.parametrize("solver", ["npga-lns", "npga", "nsga2"])
def test_guard_demand_ignored__by_a_published_method(shell, solver):
    assert shell.solve(f"--solver {solver}", iterations=5)["plans"][0]["open"] == ["S", "S2"]


def test_guard_lost_junction(shell):
    plan = shell.solve(iterations=200)["plans"][0]
    assert (plan["objectives"]["cost"], plan["open"]) == (800, ["A", "B"])
    assert plan["worst_case"]["scenario"] == "Bridge lost"


def test_guard_lost_junction__in_a_sweep(shell):
    shell.run("sweep . --vary demand_factor=1,2 --iterations 50 --out sweep.json")
    costs = [run["result"]["plans"][0]["objectives"]["cost"] for run in read("sweep.json")["runs"]]
    assert costs == [400 + 10 * (10 + 30), 400 + 20 * (10 + 30)]


def test_hazmat_tiny_loads(shell):
    (plan,) = shell.solve()["plans"]
    assert (len(plan["routes"]), plan["objectives"]["cost"]) == (2, 20)


def test_regret_hazmat_ignores_risk(shell):
    assert [plan["objectives"]["risk"] for plan in shell.solve()["plans"]] == [1, 1000]
    told = shell.run("regret . r.json")
    assert told.startswith("Least regret: plan 1 ")
    assert "no regret in worst-case risk.\nIts regret in cost is at most 1.00." in told


def test_regret_hazmat_ignores_risk__in_a_stress_test(shell):
    """Losing the bypass saves 1 and adds 999 to the risk."""
    shell.solve()
    shell.stress()
    assert "“Road Bypass closed” makes worst-case risk worse by 999 people" in shell.told


def test_regret_hazmat_ignores_risk__with_two_values_of_gamma(shell):
    shell.solve("--set deviation_share=1")
    shell.solve("--set deviation_share=1 --set gamma=1", "b.json")
    assert "replayed with the largest, 1." in shell.run("regret . r.json 1 b.json --out t.json")
    assert [row[1] for row in read("t.json")["tables"][2]["rows"]] == [2, 2]


def test_regret_ignores_set(shell):
    shell.solve(out="a.json")
    shell.solve("--set fleet.1.capacity=10", "b.json")
    told = shell.run("regret . a.json a.json b.json --out ab.json")
    assert shell.run("regret . b.json a.json b.json --out ba.json") == told
    assert "“plan 1 of b.json” is replayed with its own parameters: fleet.1.capacity = 10." in told
    assert [row[1:3] for row in read("ab.json")["tables"][0]["rows"]] == [[0, 0], [0, 0]]


def test_regret_ignores_set__and_a_scenario_still_changes_that_parameter(shell):
    edit("study.toml", "demand_factor = 1.2", 'parameters = { "fleet.1.capacity" = 6 }')
    shell.solve("--set fleet.1.capacity=10")
    assert shell.stress()["Busy"]["shortage"] == pytest.approx(8 - 6)


@pytest.mark.parametrize("share", [1, 0.999999])
def test_relief_min_share_100(shell, share):
    plan = shell.solve(f"--set min_share={share}")["plans"][0]
    assert plan["objectives"] == pytest.approx(
        {"time": 20, "satisfaction": 1, "inequity": 0}, abs=2e-6
    )


def test_relief_misses_larger_factory(shell):
    points = [plan["objectives"] for plan in shell.solve()["plans"]]
    assert [(own["time"], round(own["satisfaction"], 6)) for own in points] == [(4, 0.3), (10, 0.5)]


def test_robust_time_zero(shell):
    assert shell.solve()["plans"][0]["objectives"]["time"] == 5


def test_robust_time_zero__beside_a_large_town(shell):
    edit("sites.csv", "A,demand", "B,demand,0,1,1000000,1000\nA,demand")
    assert shell.solve()["plans"][0]["objectives"]["time"] == 5 + 1


def test_shapefile_number_range(shell):
    shell.solve()
    shell.run("export . r.json --out plan.shp")
    sites = geopandas.read_file("plan_sites.shp")
    assert (float(sites["huge"][0]), float(sites["tiny"][1])) == (1e30, 2e-17)
    assert sites["demand"].dtype == float
    for words in ("written as text: tiny and huge", "shortened: note", "only the first 255"):
        assert words in shell.warned


def test_stress_built_link_vanishes(shell):
    assert shell.solve()["plans"][0]["worst_case"]["cost"] == 200
    assert shell.stress()["Slow road"] == {"cost": 200, "shortage": 0}


def test_stress_isolated_depot(shell):
    shell.solve()
    assert shell.stress()["Road Spur closed"] == {"cost": 202, "shortage": 0}
    assert shell.run("regret . r.json").startswith("Least regret: plan 1 ")


def test_stress_isolated_depot__over_a_year(shell):
    shell.solve("--set periods=300")
    assert shell.stress()["Road Spur closed"] == pytest.approx(
        {"cost": 2 / 300 + 200, "shortage": 0}
    )


def test_stress_normal_day_short(shell):
    shell.solve()
    figures = shell.stress()
    assert figures["Normal day"] == {"cost": 1000, "shortage": 0}
    assert "“S lost”, which adds 10.0 t of shortage" in shell.told


def test_sweep_rewards_cut_off(shell):
    told = shell.run("sweep . --vary max_link_km=50,150 --iterations 20 --tables t.json")
    near, far = rows_of(read("t.json")["tables"][0])
    assert (near["Unserved at cut-off sites (t)"], near["Price (%)"]) == (10, None)
    assert (far["Unserved at cut-off sites (t)"], far["Price (%)"]) == (0, 0)
    assert "Cut off, and not served: Far." in told
