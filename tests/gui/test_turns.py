"""Background work gives way until the window has shown a change."""

from PySide6.QtCore import QEventLoop

from lognet_gui.base.deferred import SETTLED, Later
from lognet_gui.base.workers import Workers
from lognet_gui.controllers.search_priority import RightOfWay


def pass_turns(turns):
    loop = QEventLoop()
    Later(turns, loop.quit, loop).start()
    loop.exec()


def test_searches_are_held_through_the_turns_of_painting(qapp):
    right_of_way = RightOfWay(None)
    right_of_way.claim()
    pass_turns(SETTLED - 2)
    assert not right_of_way._idle.is_set()
    pass_turns(2)
    assert right_of_way._idle.is_set()


def test_work_that_has_not_begun_is_still_finished(qapp):
    workers, done = Workers(None), []
    workers.start(lambda: done.append("saved"), print)
    assert workers.busy
    assert not done
    workers.finish()
    assert done == ["saved"]
