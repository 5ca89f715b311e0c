"""Results, which are the command line's JSON with its summary."""

import json
import os
import warnings
from pathlib import Path
from typing import Any

from ._calls import PathLike, cancellably
from ._errors import OverhaulWarning

_FRAMES_TO_THE_USER = 4


def warn(messages: list[str]) -> None:
    for message in messages:
        warnings.warn(message, OverhaulWarning, stacklevel=_FRAMES_TO_THE_USER)


class Result:
    """What a command found. Each field of its JSON result is an attribute, and `fields` holds them all."""

    warnings: list[str]

    def __init__(self, shown: Any, already_warned: tuple[str, ...] = ()) -> None:
        self._shown = shown
        self.fields: dict[str, Any] = json.loads(str(shown.json()))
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
        return str(self._shown.text()).rstrip()

    def _repr_html_(self) -> str:
        return str(self._shown.html())

    def write(self, folder: PathLike) -> list[Path]:
        """Writes the report, the result and any policy into a folder, and returns the files."""
        return [Path(folder, str(name)) for name in cancellably(lambda _: self._shown.write(os.fspath(folder)))]


class Score(Result):
    """A policy's or a rule's cost beside the optimum."""

    value: float
    gap: float
    half_width: float
    optimum: float
    losses: list[dict[str, Any]]
