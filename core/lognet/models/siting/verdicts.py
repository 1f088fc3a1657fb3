"""What the bounds say about the three ends of the front."""

from lognet.models.siting.front import COVERED, MEAN, WORST
from lognet.study.arrays import Floats
from lognet.study.messages import msg


def end_notices(best: Floats, bounds: Floats, is_whole: bool) -> list[str]:
    """Both are by objective, each turned so that less is better."""
    if is_whole:
        return [msg("Every choice of facilities was tried, so the front is complete and optimal.")]
    gaps = [max(1e-4, 1 - bounds[k] / best[k]) if best[k] else 0.0 for k in (MEAN, WORST)]
    texts = (
        (
            msg("The lowest mean is proven optimal."),
            msg("No plan has a mean that is more than {gap:.2%} lower.", gap=gaps[MEAN]),
        ),
        (
            msg("The lowest worst case is proven optimal."),
            msg("No plan has a worst case that is more than {gap:.2%} lower.", gap=gaps[WORST])
            if bounds[WORST]
            else msg("No bound on the worst case was found in this time."),
        ),
        (
            msg("The greatest share covered is proven optimal."),
            msg("No plan covers more than {share:.2%}.", share=min(1.0, 5e-5 - bounds[COVERED])),
        ),
    )
    return [own[int(bounds[k] < best[k])] for k, own in enumerate(texts)]
