"""A study with nothing on its map."""

from lognet.editing.rows import as_cell, empty_table
from lognet.engine.registry import model_named
from lognet.study.messages import msg
from lognet.study.study import FORMAT, Study

UNTITLED = msg("Untitled study")


def blank_study(name: str, model: str, crs: str) -> Study:
    """Make an empty study. Required parameters get the values of a generated study."""
    declared = model_named(model)
    example = declared.generator.study(declared.generator.usual, 1).parameters
    parameters = {
        parameter.name: example[parameter.name][-1:]
        if parameter.kind == "records"
        else example[parameter.name]
        for parameter in declared.parameters
        if parameter.default is None and parameter.name in example
    }
    sites = empty_table("sites", ("id", "name", "role", "x", "y"))
    return Study(as_cell(name) or UNTITLED, model, crs, sites, parameters=parameters, format=FORMAT)
