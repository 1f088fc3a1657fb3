"""`python -m lognet` is the `lognet` command."""

import sys

from lognet.cli import main

sys.exit(main())
