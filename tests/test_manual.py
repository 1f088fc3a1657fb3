"""The manual's examples run, and its links lead somewhere.

Each page has an empty folder, in which its fenced blocks are taken in order:

    ```console              each line "$ lognet …" must exit 0, or as a comment "# exits 3" says
    ```python               runs, with the names that earlier blocks have set
    ```csv file=a/b.csv     in any language, is written to that file
    ```toml or ```json      must parse

Elsewhere, as in a synopsis or a sentence, a command and its options must exist. Searches are cut
to a few iterations, sweeps to two values and stress tests to two random days.
"""

import importlib
import itertools
import json
import re
import shlex
import tomllib
from argparse import ArgumentParser
from collections import Counter
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from markdown_it import MarkdownIt

from lognet import api
from lognet.cli import main, protect, regret, solve, stress, sweep
from lognet.cli.arguments import COMMANDS
from tests.analysis.executors import Solo

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda p: p.relative_to(ROOT).as_posix())


def tokens(page):
    blocks = MarkdownIt().enable("table").parse(page.read_text("utf-8"))
    return [token for block in blocks for token in (block, *(block.children or ()))]


@pytest.fixture
def briefly(tmp_path, monkeypatch):
    def cut(module, name, shorten):
        whole = getattr(module, name)
        monkeypatch.setattr(module, name, lambda *args, **more: shorten(whole(*args, **more)))

    def brief(request):
        return replace(request, time_limit=None, iterations=min(request.iterations or 10, 10))

    monkeypatch.chdir(tmp_path)
    for module, name in ((api, "Request"), (solve, "request_of"), (sweep, "request_of")):
        cut(module, name, brief)
    cut(sweep, "read_axis", lambda axis: replace(axis, values=axis.values[:2]))
    cut(stress, "Sampling", lambda days: replace(days, samples=min(days.samples, 2)))
    for command in (protect, regret, stress, sweep):
        monkeypatch.setattr(command, "create_executor", lambda *_: nullcontext(Solo()))


def run_examples(page):
    names = {"__name__": "__main__"}
    for block in (token for token in tokens(page) if token.type == "fence"):
        if named := re.search(r"\bfile=(\S+)", block.info):
            Path(named[1]).parent.mkdir(parents=True, exist_ok=True)
            Path(named[1]).write_text(block.content, "utf-8")
        match block.info.partition(" ")[0]:
            case "console":
                lines = re.findall(r"^\$ (.*)", block.content.replace("\\\n", ""), re.MULTILINE)
                assert lines, "a console block's commands start with '$ '"
                for line in lines:
                    run_command(line)
            case "python":
                exec(compile("\n" * (block.map[0] + 1) + block.content, page, "exec"), names)
            case "toml":
                tomllib.loads(block.content)
            case "json":
                json.loads(block.content)


def run_command(line):
    program, *arguments = shlex.split(line, comments=True)
    if program == "lognet-gui":  # The window has tests of its own.
        return
    assert program == "lognet", f"cannot run '{line}'; put it in an sh block"
    expected = re.search(r"# exits (\d+)", line)
    try:
        code = main(arguments)
    except SystemExit as end:
        code = end.code
    assert code == (int(expected[1]) if expected else 0), line


def unknown_words(page):
    code = (token.content for token in tokens(page) if token.type in ("fence", "code_inline"))
    lines = (line for text in code for line in re.sub(r"\n +", " ", text).splitlines())
    unknown = []
    for line in lines:
        if not (named := re.match(r"(?:\$ )?lognet ([a-z][a-z-]*)", line)):
            continue
        if named[1] not in COMMANDS:
            unknown.append(named[1])
            continue
        parser = ArgumentParser()
        importlib.import_module(f"lognet.cli.{named[1].replace('-', '_')}").add_arguments(parser)
        options = re.findall(r"--[a-z][a-z-]*", line)
        unknown += [option for option in options if option not in parser._option_string_actions]
    return unknown


def anchors(page):
    """As GitHub makes them of the headings."""
    found, seen, own = set(), Counter(), tokens(page)
    for opening, heading in itertools.pairwise(own):
        if opening.type == "heading_open":
            words = "".join(part.content for part in heading.children)
            slug = re.sub(r"[^\w\- ]", "", words.lower()).replace(" ", "-")
            found.add(f"{slug}-{seen[slug]}" if seen[slug] else slug)
            seen[slug] += 1
    return found


def dead_links(page):
    links = []
    for token in tokens(page):
        links += [token.attrs[name] for name in ("href", "src") if name in token.attrs]
        if token.type.startswith("html"):
            links += re.findall(r'(?:href|src|srcset)="([^"]+)"', token.content)

    def is_dead(link):
        target = page.parent / unquote(link.path) if link.path else page
        if not target.exists():
            return True
        return target.suffix == ".md" and unquote(link.fragment) not in {"", *anchors(target)}

    return [link for link in links if not urlsplit(link).scheme and is_dead(urlsplit(link))]


@each_page
def test_the_examples_run(page, briefly):
    run_examples(page)


@each_page
def test_commands_options_links_and_pictures_exist(page):
    assert unknown_words(page) + dead_links(page) == []


def test_a_page_at_fault_is_found_out(briefly):
    page = Path("page.md")
    page.write_text(
        "# A `b`, c\n[a](#a-b-c) [b](page.md#d) ![c](c.png) `lognet slove` `lognet check --all`\n"
        "```toml file=a/study.toml\nmodel = 'relief'\n```\n"
        "```console\n$ lognet check a  # exits 2\n$ lognet check \\\n  b\n```\n"
    )
    assert unknown_words(page) + dead_links(page) == ["slove", "--all", "page.md#d", "c.png"]
    with pytest.raises(AssertionError, match=r"lognet check +b"):
        run_examples(page)
    assert Path("a/study.toml").read_text() == "model = 'relief'\n"
