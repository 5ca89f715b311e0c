"""The commands that take a table of records, run as the command line runs them."""

import csv
import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ._calls import patiently
from ._errors import InputError
from ._results import Result
from ._values import PathLike, located

Table = PathLike | Mapping[str, Iterable[Any]]

_PATHS = ("out", "failures")


def _flags(options: Mapping[str, Any]) -> list[str | Path]:
    flags: list[str | Path] = []
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if isinstance(value, Mapping):
            flags += [f"{flag}={key}={_joined(each)}" for key, each in value.items()]
        elif name in _PATHS and isinstance(value, str | os.PathLike):
            flags += [flag, located(value)]
        elif value is True:
            flags.append(flag)
        elif value is not None and value is not False:
            flags.append(f"{flag}={_joined(value)}")
    return flags


def _joined(value: object) -> str:
    return ",".join(map(str, value)) if isinstance(value, list | tuple) else str(value)


def _cell(value: object) -> object:
    return "" if str(value) in ("None", "nan", "NaT", "<NA>") and not isinstance(value, str) else value


def _save(columns: Any, file: Path) -> None:
    cells = {name: [_cell(value) for value in values] for name, values in columns.items()}
    if len({len(values) for values in cells.values()}) > 1:
        lengths = {name: len(values) for name, values in cells.items()}
        raise InputError(f"The columns have the lengths {lengths}. Give each a value for every row.")
    with file.open("w", newline="", encoding="utf-8") as out:
        csv.writer(out).writerows([cells.keys(), *zip(*cells.values(), strict=True)])


@contextmanager
def as_file(data: Table) -> Iterator[tuple[Path, bool]]:
    """Gives the file that holds a table, and whether it had to be written."""
    if isinstance(data, str | os.PathLike):
        yield located(data), False
    else:
        with tempfile.TemporaryDirectory() as folder:
            _save(data, Path(folder, "data.csv"))
            yield Path(folder, "data.csv"), True


def fit(what: str, data: Table, **options: object) -> Result:
    """Fits parameters to a file, a data frame or a dict of columns, as `overhaul fit WHAT` does.

    Each of that command's options is a keyword, as in `fit("lifetimes", data, columns={"time": "miles"})`.
    """
    with as_file(data) as (file, written):
        mark = ["--decimal-mark=point"] if written else []
        return Result(patiently("command", ["fit", what, *mark, *_flags(options), "--", file]))
