"""The ``steelcalc`` command. Each public module here adds its own subcommand."""

import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module

import steelcalc
from steelcalc import i18n
from steelcalc.cli._console import Parser, tolerate_any_encoding
from steelcalc.cli._words import argparse_translated
from steelcalc.errors import InputError, OutOfScope
from steelcalc.i18n import _


def _language_options() -> Parser:
    parser = Parser(add_help=False, allow_abbrev=False)
    parser.add_argument("--lang", metavar="en|es|es-MX|es-AR", help=_("language of everything shown"))
    parser.add_argument("--decimal-comma", action="store_true", default=None, help=_("write 2,54 for 2.54"))
    return parser


def _parser() -> Parser:
    shared = _language_options()
    parser = Parser(prog="steelcalc", description=_("Worked structural-steel examples."), parents=[shared])
    parser.add_argument(
        "--version", action="version", version=f"steelcalc {steelcalc.__version__}", help=_("show the version and exit")
    )
    commands = parser.add_subparsers(metavar=_("COMMAND"))
    for found in pkgutil.iter_modules(__path__):
        if not found.name.startswith("_"):
            module = import_module(f"{__name__}.{found.name}")
            command = commands.add_parser(
                module.NAME, help=_(module.HELP), description=_(module.HELP), parents=[shared]
            )
            module.configure(command)
            command.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Exit status: 0 for a result, even a failing member; 2 for bad input or a case out of scope."""
    tolerate_any_encoding()
    try:
        chosen, rest = _language_options().parse_known_args(argv)
        with i18n.using(chosen.lang, decimal_comma=chosen.decimal_comma):
            with argparse_translated():
                parser = _parser()
                args, extra = parser.parse_known_args(rest)
                if extra and not hasattr(args, "extra"):
                    raise InputError(_("Unknown arguments: {words}").format(words=" ".join(extra)))
                if not hasattr(args, "run"):
                    parser.print_help()
                    return 0
            args.lang, args.decimal_comma, args.extra = chosen.lang, chosen.decimal_comma, extra
            return args.run(args)
    except (InputError, OutOfScope) as error:
        print("steelcalc:", *str(error).split(), file=sys.stderr)
        return 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
