"""Slow work takes turns, and background work gives way until the window has shown a change."""

import threading

import shiboken6
from PySide6.QtCore import QObject

from lognet.search.budget import Budget
from lognet_gui.base.idle_queue import IdleQueue
from lognet_gui.base.workers import Workers


def test_each_owner_runs_its_last_task_in_order_unless_it_is_deleted(qtbot):
    queue, done, (first, second, deleted) = IdleQueue(), [], (QObject(), QObject(), QObject())
    for owner, name in ((first, "old"), (deleted, "gone"), (second, "second"), (first, "new")):
        queue.add(owner, lambda name=name: done.append((name, queue.empty.is_set())))
    shiboken6.delete(deleted)
    qtbot.waitUntil(queue.empty.is_set)
    assert done == [("new", False), ("second", False)]


def test_every_portion_of_a_budget_waits_until_it_may_run():
    waits = []
    may_run = threading.Event()
    may_run.wait = waits.append
    budget = Budget(may_run=may_run)
    for own in (budget, budget.portion(share=0.5), budget.uncounted()):
        own.spend()
    assert len(waits) == 3


def test_work_that_has_not_begun_is_still_finished(qapp):
    workers, done = Workers(None), []
    workers.start(lambda: done.append("saved"), print)
    assert workers.busy
    assert not done
    workers.finish()
    assert done == ["saved"]
