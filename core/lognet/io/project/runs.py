"""A study with its runs, as a folder: the study's own files, and runs/1, runs/2 and so on."""

import json
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from lognet.engine.registry import model_named
from lognet.engine.runner import Request
from lognet.io.common.fields import read_json
from lognet.io.common.languages import LANGUAGES, language
from lognet.io.project.result_json import result_from_json, result_to_json
from lognet.io.project.study_folder import HEAD, Importer, read_study, write_study
from lognet.study.messages import Message, msg, render, with_translations
from lognet.study.result import Result
from lognet.study.study import TABLES, Study

RUNS, RUN = "runs", "run.json"
_OWN = 0  # Stands for the study itself, where a number would stand for a run's inputs.
_SHAREABLE = tuple(name for name in TABLES if name != "sites")


@dataclass(frozen=True)
class SavedRun:
    name: str
    starred: bool
    study: Study  # As it was then. The scenario is the result's.
    request: Request
    result: Result


@dataclass(frozen=True)
class Work:
    study: Study
    runs: tuple[SavedRun, ...] = ()


def write_work(work: Work, folder: Path) -> None:
    """Write a study and its runs into an empty folder. Inputs that repeat are written once."""
    write_study(work.study, folder)
    written = {_OWN: work.study}
    for number, run in enumerate(work.runs, 1):
        own = folder / RUNS / str(number)
        own.mkdir(parents=True)
        inputs = next((n for n, study in written.items() if study == run.study), number)
        shared = _shared_tables(run.study, written) if inputs == number else {}
        if inputs == number:
            absent: dict[str, Any] = dict.fromkeys(shared)
            write_study(replace(run.study, **absent), own)
            written[number] = run.study
        entries = {"name": run.name, "starred": run.starred, "inputs": inputs, "tables": shared}
        entries |= {"request": _request_to_json(run.request), **result_to_json(run.result)}
        entries["translations"] = _translations(run)
        (own / RUN).write_text(json.dumps(entries, ensure_ascii=False) + "\n", "utf-8")


def read_work(head: Path, importer: Importer, verbatim: bool = False) -> Work:
    """Read a study and its runs. `head` is the study's TOML file."""
    read = partial(read_study, importer=importer, verbatim=verbatim)
    studies = {_OWN: read(head)}
    files = (head.parent / RUNS).glob(f"*/{RUN}") if head.name == HEAD else ()
    numbered = sorted((int(f.parent.name), f) for f in files if f.parent.name.isdecimal())
    runs = tuple(_read_run(number, file, studies, read) for number, file in numbered)
    return Work(studies[_OWN], runs)


def _shared_tables(study: Study, written: dict[int, Study]) -> dict[str, int]:
    return {
        name: number
        for name in _SHAREABLE
        for number, other in reversed(written.items())
        if getattr(study, name) is not None and getattr(study, name) == getattr(other, name)
    }


def _translations(run: SavedRun) -> dict[str, dict[str, str]]:
    """For each message of a run, what the window shows in each language."""
    texts = run.name, *run.result.reasons, *run.result.notices
    return {
        text: {code: render(text, language(code, shows_keys=False)) for code in LANGUAGES}
        for text in texts
        if isinstance(text, Message)
    }


def _request_to_json(request: Request) -> dict[str, Any]:
    limits = {name: getattr(request, name) for name in ("time_limit", "iterations", "threads")}
    limits |= {"stall": request.stall} if request.stall else {}
    return {"solver": request.solver, **limits, "settings": dict(request.settings)}


def _read_run(
    number: int, file: Path, studies: dict[int, Study], read: Callable[[Path], Study]
) -> SavedRun:
    """Read one run. If it has its own inputs, they are added to `studies`."""
    where = f"{RUNS}/{number}/{RUN}"
    fields = read_json(
        file, msg("{where} is damaged; remove that run's folder.", where=where), where
    )
    result = result_from_json(fields)

    def earlier(source: int) -> Study:
        if source not in studies:
            fields.fail(
                msg(
                    "it needs the inputs of run {source}, which are missing; remove this run",
                    source=source,
                )
            )
        return studies[source]

    inputs, shared = fields.integer("inputs"), fields.section("tables")
    shared.allow_only(_SHAREABLE)
    if inputs == number:
        tables = {name: getattr(earlier(shared.integer(name)), name) for name in shared.values}
        studies[number] = replace(read(file.with_name(HEAD)), **tables)
    study = earlier(inputs)
    objectives = {objective.name for objective in model_named(study.model).objectives}
    if result.model != study.model or any(objectives - set(p.objectives) for p in result.plans):
        fields.fail(msg("it is not a run of the {model} model; remove it", model=study.model))
    asked = fields.section("request")
    request = Request(
        asked.text("solver", result.solver),
        asked.number("time_limit", None),
        asked.integer("iterations", None),
        result.seed,
        asked.integer("threads", None),
        asked.section("settings").values,
        stall=asked.number("stall", None),
    )
    translations = fields.section("translations")

    def restored(text: str) -> str:
        own = translations.section(str(text))
        return with_translations(text, {code: own.text(code) for code in own.values})

    reasons, notices = (tuple(map(restored, own)) for own in (result.reasons, result.notices))
    result = replace(result, reasons=reasons, notices=notices)
    name = restored(fields.text("name"))
    return SavedRun(name, fields.flag("starred", False), study, request, result)
