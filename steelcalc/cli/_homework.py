"""What ``sheets`` and ``grade`` share."""

import argparse

from steelcalc.i18n import _


def add_exercises(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--theme", help=_("set every exercise of this theme, such as tension"))
    parser.add_argument("--only", action="extend", nargs="+", default=[], metavar="ID", help=_("set these exercises"))
    parser.add_argument("--assignment", metavar=_("NAME"), help=_("each assignment draws other values"))
    parser.add_argument("--seed-column", metavar=_("TITLE"), help=_("the class list's column of student numbers"))
    parser.add_argument("--format", choices=("pdf", "docx", "html"), default="pdf", help=_("default: pdf"))


def one_line(text: str) -> str:
    """A student's text cannot move the cursor or colour the terminal."""
    return "".join(character if character.isprintable() else " " for character in text)
