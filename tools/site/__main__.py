"""Build the workbook as a static site, for any web host."""

import argparse
import sys
from pathlib import Path

from steelcalc.errors import InputError
from tools.site.build import build

parser = argparse.ArgumentParser(prog="python -m tools.site", description=__doc__)
parser.add_argument("folder", type=Path, help="a new or empty folder, or a site to replace")
parser.add_argument("--add", type=Path, metavar="FOLDER", help="your own notebooks, examples and pictures")
parser.add_argument("--only", nargs="+", default=[], metavar="CHAPTER", help="chapters by number, such as 01 03a")
arguments = parser.parse_args()
try:
    build(arguments.folder, arguments.add, arguments.only)
except InputError as error:
    sys.exit(str(error))
print(f"Try it: python -m http.server --bind 127.0.0.1 --directory {arguments.folder}")
