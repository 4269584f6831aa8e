"""``python -m kconn`` is the same as the ``kconn`` command."""

import sys

from kconn.cli import main

if __name__ == "__main__":
    sys.exit(main())
