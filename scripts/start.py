"""Set up whatever is missing, then open the window. Arguments go to lognet-gui."""

import subprocess
import sys

from environment import PYTHON, set_up

if __name__ == "__main__":
    set_up()
    sys.exit(subprocess.call([PYTHON, "-m", "lognet_gui", *sys.argv[1:]]))
