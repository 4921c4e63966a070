"""Remember the book's text, so that a hand-in from a notebook of this release leaves it out under any later one.

``python -m tools.book_text [FOLDER]`` adds the fingerprints of the notebooks to ``data/book-text.txt``.
"""

import sys
import textwrap
from pathlib import Path

from steelcalc.report.authorship import FINGERPRINTS, fingerprints
from steelcalc.resources import NOTEBOOKS


def main(folder: Path) -> None:
    known = FINGERPRINTS.read_text(encoding="ascii").split()
    new = sorted(fingerprints(folder).difference(known))
    FINGERPRINTS.write_text(textwrap.fill(" ".join(known + new), 120) + "\n", encoding="ascii")
    print(f"{len(new)} added to {len(known)}")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else NOTEBOOKS)
