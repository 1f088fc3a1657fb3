"""An executor without processes, and work for the real ones."""

import os
import time
from pathlib import Path

from lognet.parallel.executor import pack, perform


class Solo:
    """Does the tasks here, last first, since nothing may depend on their order."""

    def __init__(self):
        self.tasks = []

    def map(self, work, shared, tasks, cancel):
        packed = pack(shared)
        for index in reversed(range(len(tasks))):
            if cancel.is_set():
                return
            self.tasks.append(tasks[index])
            yield index, perform(work, packed, tasks[index])


def obey(folder, order):
    """Doubles a number, or else misbehaves as it is told."""
    mark = Path(folder, "died")
    if order == "die" or (order == "die once" and not mark.exists()):
        mark.touch()
        os._exit(1)
    if order == "hang":
        time.sleep(600)
    return 1 / 0 if order == "raise" else order * 2
