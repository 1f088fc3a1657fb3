"""Which of a study's optional parts a model reads."""

from functools import cache

from lognet.models import model_named


@cache
def tables_read_by(model: str) -> tuple[str, ...]:
    """Lanes carry flows, and a model with periods generates studies that have them."""
    declared = model_named(model)
    if declared.situations is None:
        return "sites", "roads", "distances"
    example = declared.generator.study(declared.generator.tiny, 1)
    return "sites", "roads", "links", *["periods"] * (example.periods is not None), "distances"


def heeds_guards(model: str) -> bool:
    """A model that designs against scenarios compares itself with a baseline that does not."""
    return model_named(model).baseline is not None
