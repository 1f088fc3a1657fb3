import pytest

from lognet import InputError
from lognet.study.findings import Findings, Severity
from lognet.study.formatting import amount, listing
from lognet.study.parameters import overridden, parse_assignment, resolve
from lognet.study.schema import Parameter

DECLARED = (
    Parameter("vans", "Vans", "", "integer", default=1),
    Parameter("mixed", "Mixed", "", "flag", default=True),
    Parameter("levels", "Levels", "", "numbers", default=(1.0,), maximum=1),
    Parameter(
        "fleet", "Tier", "", "records", unset="none", fields=(Parameter("size", "Size", ""),)
    ),
)


def errors(given):
    found = Findings()
    resolve(DECLARED, given, found)
    return found.messages(Severity.ERROR)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("a=3", 3),
        ("a = .5", 0.5),
        ("a=False", False),
        ("a=[0.3, 1]", [0.3, 1]),
        ("a=Word", "Word"),
        ("a=7 %", 0.07),
        ("a=2020-01-01", "2020-01-01"),
        ("a=much%", "much%"),
    ],
)
def test_an_assignment_is_read(text, value):
    assert parse_assignment(text) == ("a", value)


@pytest.mark.parametrize("value", [-1, 2.5, True, "3", float("nan"), float("inf"), [1]])
def test_a_value_of_the_wrong_kind_is_refused(value):
    assert errors({"vans": value}) == (
        f"Parameter vans is {value!r}; enter a whole number of 0 or more.",
    )


def test_lists_flags_and_records_are_checked():
    told = "\n".join(
        errors({"mixed": "no", "levels": [0.5, 2], "fleet": [{"size": 1}, {"sise": 1}]})
    )
    assert "mixed is 'no'; enter true or false" in told
    assert "a list of numbers from 0 to 1" in told
    assert "Unknown parameter 'fleet.2.sise'. Did you mean 'size'?" in told
    assert "fleet.2.size is missing" in told


def test_a_share_is_spoken_of_in_percent():
    found = Findings()
    resolve([Parameter("floor", "Floor", "", unit="%", maximum=1)], {"floor": 1.5}, found)
    assert found.messages(Severity.ERROR) == (
        "Parameter floor is 150%; enter a share from 0% to 100% (in a file, 0.5 is 50%).",
    )


def test_one_number_will_do_for_a_list():
    assert resolve(DECLARED, {"levels": 0.5}, Findings())["levels"] == (0.5,)


def test_overriding_reaches_into_records_and_changes_no_original():
    original = {"vans": 2, "fleet": [{"size": 1}]}
    assert overridden(original, {"fleet.1.size": 5, "vans": None}) == {"fleet": [{"size": 5}]}
    assert original == {"vans": 2, "fleet": [{"size": 1}]}
    with pytest.raises(InputError, match="no fleet 2"):
        overridden(original, {"fleet.2.size": 5})


def test_phrases():
    assert list(map(amount, (0, 0.1 + 0.2, 12500, 1234567.8))) == [
        "0",
        "0.3",
        "12,500",
        "1,234,568",
    ]
    assert listing("ABCD", most=2) == "A, B and 2 more"
