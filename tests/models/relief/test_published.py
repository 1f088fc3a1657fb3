import numpy as np
import pytest

import lognet
from lognet.engine.case import prepare
from lognet.models.relief.model import MODEL
from lognet.models.relief.published.coevolution import ranking
from lognet.models.relief.published.encoding import Population, ReliefEncoding, ReliefGenes
from lognet.models.relief.published.variation import bred, crossed, reversed_satellites
from tests.models.relief.village import SITES, village
from tests.studies import table, with_cell


def decoded(study, amounts):
    """Ashby and then Brook, both from the near satellite."""
    encoding = ReliefEncoding(prepare(study).problem)
    genes = ReliefGenes(np.array([[0, 1]]), np.array([[0, 0]]), np.array([amounts], dtype=float))
    individual = encoding.scored(genes)
    return individual, encoding.plans(individual)[0]


@pytest.mark.parametrize(
    ("parameters", "vans", "km"),
    [
        ({}, ["SABS"], 4 + 3 + 5),
        ({"van_capacity": 31}, ["SAS", "SBS"], 8 + 10),
        ({"consolidate": False}, ["SABS", "SABS"], 12 + 12),
    ],
)
def test_a_van_takes_towns_in_order_until_it_is_full(parameters, vans, km):
    individual, plan = decoded(village(**parameters), [[10, 4], [14, 4]])
    assert ["".join(route.way) for route in plan.routes] == ["FSF", "GSG", *vans]
    sums = np.array([1 + 1, 14 / 20 + 4 / 6])
    assert individual.points[0] == pytest.approx([6 + 12 + km, -sums.sum() / 4, sums.var()])
    assert individual.feasible.all()


def test_the_papers_three_faults_are_measured():
    # 28 of 24 tents, though Ashby takes only 10 of its 12; minus 1 of food; 2 vans of 1.
    study = village(vans=1, van_capacity=29, min_satisfaction=0)
    individual, _ = decoded(study, [[12, -1], [16, 6]])
    assert individual.faults[0] == pytest.approx([4, 1, 1, 0], abs=1e-6)


def test_operators_move_whole_columns_of_the_chromosome():
    order = np.array([[2, 0, 1], [0, 1, 2]])
    satellite = np.array([[5, 6, 7], [1, 2, 3]])
    # Under the towns 2, 0, 1 stand 7, 5, 6, and then 6, 5, 7.
    assert reversed_satellites(order, satellite).tolist() == [[5, 7, 6], [3, 2, 1]]
    genes = ReliefGenes(order, satellite, 10.0 * satellite[:, :, None])
    children = crossed(genes, np.array([[True, False, True]]))
    assert children.satellite.tolist() == [[1, 6, 3], [5, 2, 7]]
    assert (children.amounts[:, :, 0] == 10 * children.satellite).all()


def test_mutation_follows_equation_21():
    ones, zeros = np.ones((2, 1, 1)), np.zeros((2, 1), dtype=int)
    twins = Population(zeros, zeros, 10 * ones, zeros, zeros)
    settings = {"mutation": 1, "f1": 0.4, "f2": 0.5, "f3": 0.5}
    children = bred(twins, np.arange(2), 20 * ones, 4 * ones, settings, np.random.default_rng(1))
    assert children.amounts == pytest.approx((10 + 0.4 * 10 + 0.5 * 0 + 0.5 * -6) * ones)


def test_the_feasible_rank_by_objective_and_the_others_by_violation():
    points = np.array([[1.0], [9], [2], [5]])
    faults = np.array([[100.0, 0], [0, 0], [10, 0.5], [0, 0]])  # Scaled: (1, 0) and (0.1, 1).
    assert ranking(Population(None, None, None, points, faults), 0).tolist() == [3, 1, 0, 2]


@pytest.mark.parametrize("consolidate", [True, False])
def test_the_search_and_the_evaluator_agree_on_figures_and_on_limits(consolidate):
    sites = table(SITES + "    H,,factory,9,9,tents,6,,,\n    C,,demand,1,7,,,,3,\n")
    sites = with_cell(with_cell(sites, "S", "capacity", "25"), "Far", "status", "open")
    limits = {"trucks": 5, "vans": 4, "van_capacity": 19, "min_share": 0.3}
    case = prepare(village(sites, consolidate=consolidate, min_satisfaction=0.6, **limits))
    encoding = ReliefEncoding(case.problem)
    population = encoding.random(300, np.random.default_rng(1))
    delivered = population.amounts.clip(0, case.problem.demand)
    population = encoding.scored(population.genes._replace(amounts=delivered))
    evaluations = [case.evaluate(plan) for plan in encoding.plans(population)]
    sound = [not evaluation.violations for evaluation in evaluations]
    assert 10 < sum(sound) < 290
    assert sound == population.feasible.tolist()
    points = MODEL.points([evaluation.plan for evaluation in evaluations]) * [2, 1, 1]
    assert points[sound] == pytest.approx(population.points[sound])


def test_the_archive_keeps_to_its_size():
    study = MODEL.generator.study("2-3-12", 1)
    settings = {"population": 60, "archive": 5}
    result = lognet.solve(study, solver="coevolution", iterations=20, settings=settings)
    assert len(result.plans) == 5
