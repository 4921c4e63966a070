"""A DataFrame, or what makes one, as a table."""

from typing import Any

from steelcalc.tables import MOST_ROWS, HeaderTest, Row, Table, too_long

_SEARCHED_FOR_HEADER = 5


def _title(title: object) -> str:
    """Read with two header rows, a title is a pair: the name and its unit."""
    if not isinstance(title, tuple):
        return str(title).strip()
    name, *rest = (str(part).strip() for part in title)
    return " ".join([name, *(f"[{part.strip('[]()')}]" for part in rest if part and not part.startswith("Unnamed:"))])


def table_of(data: Any, is_header: HeaderTest) -> tuple[Table, Any]:
    """The table, whose rows are numbered from 1, and the DataFrame's index."""
    import pandas

    frame = pandas.DataFrame(data)
    if len(frame) > MOST_ROWS:
        raise too_long(MOST_ROWS)
    named = [name for name in frame.index.names if name is not None and name not in frame.columns]
    whole = frame.reset_index(named) if named else frame
    rows: list[Row] = []
    for number, (row, gaps) in enumerate(zip(whole.to_numpy(object), whole.isna().to_numpy(), strict=True), 1):
        tidy = [
            "" if gap else cell.strip() if isinstance(cell, str) else cell for cell, gap in zip(row, gaps, strict=True)
        ]
        if any(not isinstance(cell, str) or cell for cell in tidy[len(named) :]):
            rows.append((number, tidy))
    header = list(map(_title, whole.columns))
    if not is_header(header):  # pandas takes an export's title line for its header
        for place, (_number, cells) in enumerate(rows[:_SEARCHED_FOR_HEADER]):
            if is_header(titles := list(map(str, cells))):
                return Table(titles, rows[place + 1 :], None), frame.index
    return Table(header, rows, None), frame.index
