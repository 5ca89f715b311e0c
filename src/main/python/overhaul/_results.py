"""Results, which are the command line's JSON with its summary."""

import inspect
import json
import warnings
from pathlib import Path
from typing import Any

from ._calls import patiently
from ._errors import OverhaulWarning
from ._values import PathLike, located

_PACKAGE = str(Path(__file__).parent)


def warn(messages: list[str]) -> None:
    """Warns at the line from which the user called the package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_code.co_filename.startswith(_PACKAGE):
        level, frame = level + 1, frame.f_back
    for message in messages:
        warnings.warn(message, OverhaulWarning, stacklevel=level)


class Result:
    """What a command found. Each field of its JSON result is an attribute, and `fields` holds them all."""

    warnings: list[str]

    def __init__(self, shown: list[Any], already_warned: tuple[str, ...] = ()) -> None:
        (text, self._summary, self._html), self._kept_files = shown
        self.fields: dict[str, Any] = json.loads(text)
        warn([message for message in self.warnings if message not in already_warned])

    def __getattr__(self, name: str) -> Any:
        fields = vars(self).get("fields", {})
        if name not in fields:
            raise AttributeError(f"This result has no {name!r}. Its fields are {', '.join(fields)}.")
        return fields[name]

    def __getitem__(self, name: str) -> Any:
        return self.fields[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.fields]

    def __repr__(self) -> str:
        return str(self._summary).rstrip()

    def _repr_html_(self) -> str:
        return str(self._html)

    def _files(self) -> list[Any]:
        return list(self._kept_files)

    def write(self, folder: PathLike) -> list[Path]:
        """Writes the report, the result and any policy into a folder, and returns the files."""
        return [Path(folder, name) for name in patiently("write", located(folder), *self._files())]


class Score(Result):
    """A policy's or a rule's cost beside the optimum."""

    value: float
    gap: float
    half_width: float
    optimum: float
    losses: list[dict[str, Any]]
