import pytest

import lognet
from lognet.study.findings import InputError

# Two warehouses and two customers. Each cost is for a customer's whole demand.
TEXT = " 2 2\n 8 100.\n 8 30.\n 10\n 10. 50.\n 4\n 20.\n 8.\n"


def test_demand_may_be_split(tmp_path):
    (tmp_path / "cap.txt").write_text(TEXT)
    result = lognet.solve(lognet.load(tmp_path / "cap.txt"), iterations=20)
    assert result.plans[0].objectives["cost"] == pytest.approx(130 + 8 * 1 + 2 * 5 + 8)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TEXT[:-4], "has 9 numbers after its first line, and an OR-Library file of 2 warehouses"),
        (TEXT.replace("8 30.", "capacity 30."), "cap.txt must contain only numbers"),
        ("Dear reader,\n", "cap.txt is not a study"),
    ],
)
def test_a_damaged_file(tmp_path, text, message):
    (tmp_path / "cap.txt").write_text(text)
    with pytest.raises(InputError, match=message):
        lognet.load(tmp_path / "cap.txt")


@pytest.mark.parametrize(("name", "optimum"), [("cap41", 1040444.375), ("cap93", 896617.538)])
def test_published_optima(public_data, name, optimum):
    study = lognet.load(public_data / "benchmarks" / "cflp_orlib" / "instances" / f"{name}.txt")
    result = lognet.solve(study, iterations=400, threads=2)
    assert result.status == "optimal"
    assert result.plans[0].objectives["cost"] == pytest.approx(optimum, abs=0.01)
