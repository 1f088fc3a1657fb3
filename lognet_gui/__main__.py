"""`python -m lognet_gui` is the `lognet-gui` command."""

import sys

from lognet_gui.app.main import main

sys.exit(main())
