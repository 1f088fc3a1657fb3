"""Many replays at once, shared out among a crew."""

import threading
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from lognet.analysis.crew import Crew, Failure
from lognet.analysis.replay import Outcome, replay
from lognet.study.plan import Plan
from lognet.study.study import Scenario, Study

Tally = Callable[[int, int], None]  # Told how many are done, of how many.
Trial = tuple[int, Scenario]  # A plan, by its index, and a day.

_BATCH = 8  # A replay takes milliseconds, and sending it to a worker nearly as long.


@dataclass(frozen=True)
class Replays:
    study: Study
    parameters: Mapping[str, object]
    plans: Sequence[Plan]

    def run(
        self, trials: Sequence[Trial], crew: Crew, cancel: threading.Event, tally: Tally | None
    ) -> dict[int, Outcome | Failure]:
        """By index into `trials`. Those that a cancellation came before are left out."""
        batches = [trials[first : first + _BATCH] for first in range(0, len(trials), _BATCH)]
        done: dict[int, Outcome | Failure] = {}
        for index, answer in crew.map(_replay_batch, self, batches, cancel):
            outcomes = [answer] * len(batches[index]) if isinstance(answer, Failure) else answer
            done.update(enumerate(outcomes, index * _BATCH))
            if tally:
                tally(len(done), len(trials))
        return dict(sorted(done.items()))


def _replay_batch(replays: Replays, batch: Sequence[Trial]) -> Sequence[Outcome | Failure]:
    outcomes: list[Outcome | Failure] = []
    for plan, day in batch:
        try:
            outcomes.append(replay(replays.study, replays.parameters, replays.plans[plan], day))
        except Exception as error:
            outcomes.append(Failure.of(error))
    return outcomes
