"""The reason for a clause, written once in its docstring."""

import re


def why_of(docstring: str) -> str:
    """The paragraph that starts with ``Why:``, as one line; or nothing."""
    found = re.search(r"^\s*Why:(.*?)(?:\n\s*\n|\Z)", docstring, re.MULTILINE | re.DOTALL)
    return " ".join(found[1].split()) if found else ""
