"""`lognet generate`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.cli.terminal import say
from lognet.engine.registry import model_named, model_names
from lognet.io.project.runs import Work
from lognet.io.project.saving import save_work
from lognet.study.findings import InputError
from lognet.study.messages import msg, plural


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("model", metavar="MODEL", help=", ".join(model_names()))
    parser.add_argument("--size", help=msg("how many sites of each role, such as 2-3-30"))
    parser.add_argument("--seed", type=int, default=1, metavar="N", help=msg("(default: 1)"))
    meaning = msg(
        "add time windows, shifts, two types of vehicle and customers that may be skipped"
    )
    parser.add_argument("--schedules", action="store_true", help=meaning)
    meaning = msg("a new folder or .lognet file")
    parser.add_argument("destination", type=Path, metavar="DESTINATION", help=meaning)


def execute(arguments: Namespace) -> int:
    generator, path = model_named(arguments.model).generator, arguments.destination
    if arguments.seed < 0:
        raise InputError(
            msg("The seed is {seed}; enter a whole number of 0 or more.", seed=arguments.seed)
        )
    if path.is_file():
        raise InputError(msg("{path} already exists; choose another name.", path=path))
    study = generator.study(arguments.size or generator.usual, arguments.seed, arguments.schedules)
    save_work(Work(study), path)
    say(
        msg(
            "Wrote {study}, {sites}, to {path}",
            study=study.name,
            sites=plural("{n} site", "{n:,} sites", len(study.sites)),
            path=path,
        )
    )
    return 0
