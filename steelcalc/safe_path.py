"""``python -m steelcalc`` puts the current folder first on the path, and that may be a folder of hand-ins.

This takes it off. The package imports it before anything else, since Python runs ``__main__`` only afterwards.
"""

import sys

_starting = sys.argv[:1] == ["-m"]  # Python has yet to find the module to run
if _starting and not sys.flags.safe_path and sys.orig_argv[-len(sys.argv)].removeprefix("-m") == "steelcalc":
    del sys.path[0]
