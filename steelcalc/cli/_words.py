"""argparse's own words in the chosen language. Python ships no translations of them, and offers no hook but this."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager

from steelcalc.i18n import N_, _

_WORDS = (
    N_("usage: "),
    N_("positional arguments"),
    N_("options"),
    N_("show this help message and exit"),
    N_("argument %(argument_name)s: %(message)s"),
    N_("the following arguments are required: %s"),
    N_("expected one argument"),
    N_("expected at least one argument"),
    N_("ignored explicit argument %r"),
    N_("ambiguous option: %(option)s could match %(matches)s"),
    N_("invalid %(type)s value: %(value)r"),
    N_("invalid choice: %(value)r (choose from %(choices)s)"),
)


@contextmanager
def argparse_translated() -> Iterator[None]:
    names = vars(argparse)
    own = names["_"]
    names["_"] = lambda text: _(text) if text in _WORDS else own(text)
    try:
        yield
    finally:
        names["_"] = own
