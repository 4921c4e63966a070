"""A panel's inputs as they stand: the last good value of each, and whatever was typed over it and refused."""

from typing import Any

from steelcalc.errors import InputError
from steelcalc.workbook.example import Example


class Entries:
    def __init__(self, example: Example) -> None:
        self.specs, self.values = example.inputs, dict(example.defaults)
        self.refused: dict[str, tuple[Any, str]] = {}
        """What was given, and why it cannot be used."""
        self.book = self.written()

    def accept(self, given: dict[str, Any]) -> None:
        for name, value in given.items():
            self.refused.pop(name, None)
            try:
                self.values[name] = self.specs[name].read(value)
            except InputError as error:
                self.refused[name] = (value, str(error))

    def write(self, name: str) -> Any:
        """As JSON. One that was refused stays as it was typed."""
        if name not in self.refused:
            return self.specs[name].write(self.values[name])
        typed = self.refused[name][0]
        if isinstance(typed, list) and typed and self.specs[name].kind == "array":
            return [each if type(each) is float and abs(each) < float("inf") else str(each) for each in typed]
        return str(typed)

    def written(self) -> dict[str, Any]:
        return {name: self.write(name) for name in self.specs}

    def is_changed(self, name: str) -> bool:
        return self.write(name) != self.book[name]

    @property
    def problem(self) -> str:
        return " ".join(why for _typed, why in self.refused.values())
