"""Messages as data: the catalogue, rendering in Chinese, and the commands' --language."""

import ast
import pickle
import re
import string

import pytest

from lognet.cli import main
from lognet.engine.case import prepare
from lognet.engine.runner import Request, run
from lognet.io.common.languages import language
from lognet.io.opening import open_study, open_work
from lognet.io.project.runs import SavedRun, Work
from lognet.io.project.saving import save_work
from lognet.study.findings import Severity, in_scenario
from lognet.study.formatting import listing, suggestion
from lognet.study.messages import msg, plural, render, sentences
from lognet.study.study import Variant
from scripts import translations
from tests.translation import untranslated, word_pairs

ZH, WINDOW = language("zh"), language("en", shows_keys=False)
CATALOGUES = sorted(translations.CATALOGUES.glob("*.po"))
COMMANDS = re.compile(r"(lognet|dask|pip) [ -~]+")  # They stay as they are in every language.
SOURCES = [*translations.ROOT.glob("core/**/*.py"), *translations.ROOT.glob("lognet_gui/**/*.py")]


def fields(template):
    return {name for _, name, _, _ in string.Formatter().parse(template) if name}


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.stem)
def test_every_message_has_a_compiled_translation_with_the_same_fields(path):
    catalogue, compiled = translations.read(path), language(path.stem).catalogue
    entries = [own for own in catalogue if own.id]
    wanted = {(own.id, own.context) for own in translations.messages() if own.id}
    assert {(own.id, own.context) for own in entries} == wanted, "Run scripts/translations.py."
    for entry in entries:
        if entry.pluralizable:
            source, text, found = entry.id[1], entry.string[0], compiled.ngettext(*entry.id, 1)
        elif entry.context:
            source, text, found = entry.id, entry.string, compiled.pgettext(entry.context, entry.id)
        else:
            source, text, found = entry.id, entry.string, compiled.gettext(entry.id)
        assert text, source
        assert fields(text) == fields(source), source
        assert found == text, "Run scripts/translations.py."
        assert not word_pairs(COMMANDS.sub("", text)), text


def test_every_template_is_a_literal_that_is_extracted_and_has_its_fields():
    known = {own.id[0] if own.pluralizable else own.id for own in translations.messages()}
    for path in SOURCES:
        for call in ast.walk(ast.parse(path.read_text("utf-8"))):
            name = getattr(getattr(call, "func", None), "id", "")
            if name in ("msg", "tr", "plural") and path.name != "i18n.py":
                template, where = call.args[0].value, f"{path}:{call.lineno}"
                assert template in known, where
                assert fields(template) - {"n"} == {own.arg for own in call.keywords}, where


@pytest.mark.parametrize(
    ("message", "english", "chinese"),
    [
        (plural("{n} plan", "{n:,} plans", 1), "1 plan", "1 个方案"),
        (plural("{n} plan", "{n:,} plans", 1200), "1,200 plans", "1,200 个方案"),
        (listing([msg("Quickest"), "Safest", "B"]), "Quickest, Safest and B", "最快、Safest和B"),
        (suggestion("twon", ["town"]), "Did you mean 'town'?", "是否想输入“town”？"),
        (msg("Total cost").lower() + " = 3", "total cost = 3", "总成本 = 3"),
        (
            sentences(msg("No plan found."), "", msg("Enter a whole number.")),
            "No plan found. Enter a whole number.",
            "未找到方案。请输入整数。",
        ),
    ],
)
def test_a_message_is_english_text_that_renders_in_chinese(message, english, chinese):
    assert message == english
    assert render(pickle.loads(pickle.dumps(message)), ZH) == chinese


def test_the_users_words_are_never_translated_and_never_change_ours():
    message = msg("Route {number} cannot stop at {site}.", number=1, site="Customer {0}")
    assert render(message, ZH) == "路线 1 不能停靠 Customer {0}。"
    assert (render("Customer", ZH), render(msg("Customer"), ZH)) == ("Customer", "客户")


def test_a_message_that_became_a_plain_string_is_found():
    inner = msg("Enter a whole number.")
    assert untranslated(msg("Autosave cannot write to {root}. Save your work.", root=f"{inner}!"))
    assert not untranslated(msg("Autosave cannot write to {root}. Save your work.", root=inner))


def test_a_scenario_is_named_once_whatever_the_text_says():
    named = in_scenario(msg("Unknown parameter '{name}'. {hint}", name="Flood", hint=""), "Flood")
    assert named.startswith("Scenario 'Flood': Unknown")
    assert in_scenario(named, "Flood") == named


def test_the_window_names_a_parameter_by_its_label_and_files_by_its_key():
    case = prepare(open_study("province"), Variant(parameters={"fleet.1.capacity": -5}))
    (message,) = case.findings.messages(Severity.ERROR)
    ending = " is -5; enter a number above 0."
    assert render(message, WINDOW) == "Parameter “Vehicle type 1: Capacity”" + ending
    assert message == "Parameter fleet.1.capacity" + ending


def test_a_saved_run_keeps_the_translations_of_its_messages(tmp_path):
    study, request = open_study("wenchuan"), Request(iterations=1)
    result = run(prepare(study, Variant(parameters={"vans": 0})), request)
    save_work(
        Work(study, (SavedRun("Mine", False, study, request, result),)), tmp_path / "a.lognet"
    )
    (restored,) = open_work(tmp_path / "a.lognet").runs
    assert restored.result.reasons == result.reasons
    in_window = language("zh", shows_keys=False)
    assert render(restored.result.reasons[0], in_window) == render(result.reasons[0], in_window)
    assert render(restored.result.reasons[0], in_window).startswith("货车太少")


@pytest.mark.parametrize(
    "command",
    [
        "check wenchuan --language zh",
        "--language zh_CN solve wenchuan --iterations 5",
        "solve wenchuan --set vans=0 --language=zh",
        "solve wenchuan --set vans=-1 --language zh",
    ],
)
def test_the_commands_speak_chinese(command, capsys):
    main(command.split())
    printed = "".join(capsys.readouterr())
    assert re.search("[\u4e00-\u9fff]", printed)
    assert not word_pairs(printed)


def test_help_follows_the_language_and_an_unknown_language_is_refused(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["solve", "--help", "--language", "zh"])
    assert "保存方案" in capsys.readouterr().out
    with pytest.raises(SystemExit, match="2"):
        main(["check", "wenchuan", "--language", "tlh"])
