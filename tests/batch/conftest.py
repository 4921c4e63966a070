import json

import pytest

from steelcalc.cli import main


@pytest.fixture
def check(tmp_path, capsys):
    def run(content, *options):
        path = tmp_path / "members.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        status = main(["check", str(path), "--json", *map(str, options)])
        out, err = capsys.readouterr()
        return status, json.loads(out or "null"), err

    return run
