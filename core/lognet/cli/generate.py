"""`lognet generate`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.files.study_folder import write_study
from lognet.models import model_named, model_names
from lognet.study.findings import InputError
from lognet.study.phrases import count


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("model", metavar="MODEL", help=", ".join(model_names()))
    parser.add_argument("--size", help="how many sites of each role, such as 2-3-30")
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="(default: 1)")
    parser.add_argument("destination", type=Path, metavar="DESTINATION", help="a new folder")


def execute(arguments: Namespace) -> int:
    generator, folder = model_named(arguments.model).generator, arguments.destination
    if arguments.seed < 0:
        raise InputError(f"The seed is {arguments.seed}; enter a whole number of 0 or more.")
    if folder.exists() and (folder.is_file() or any(folder.iterdir())):
        raise InputError(f"{folder} already holds something; choose a new or empty folder.")
    study = generator.study(arguments.size or generator.usual, arguments.seed)
    write_study(study, folder)
    print(f"Wrote {study.name}, {count(len(study.sites), 'site')}, to {folder}")
    return 0
