import numpy as np
import pytest

from lognet.engine.case import prepare
from lognet.engine.registry import model_named
from lognet.engine.runner import Request, run
from lognet.search.history import MOST_SNAPSHOTS, History
from lognet.study.result import Snapshot


@pytest.mark.parametrize("length", [1, 59, 60, 61, 1000])
def test_a_history_is_bounded_and_even_and_keeps_both_ends(length):
    history = History()
    for iteration in range(length):
        history.add(Snapshot(iteration, 0.0, ()))
    kept = [snapshot.iterations for snapshot in history.ending_with(Snapshot(length, 0.0, ()))]
    assert min(length, MOST_SNAPSHOTS / 2) < len(kept) <= MOST_SNAPSHOTS
    assert (kept[0], kept[-1]) == (0, length)
    assert len(set(np.diff(kept[:-1]))) <= 1


def test_a_history_repeats_ends_with_the_result_and_leaves_the_search_alone():
    case = prepare(model_named("relief").generator.study("2-3-12", 1))
    request = Request(iterations=60, threads=1, history=True)
    first, again = run(case, request), run(case, request)
    plain = run(case, Request(iterations=60, threads=1))
    assert len(first.history) > 2
    assert [(s.iterations, s.plans) for s in first.history] == [
        (s.iterations, s.plans) for s in again.history
    ]
    assert first.history[-1].plans == first.plans == plain.plans
    assert not plain.history
