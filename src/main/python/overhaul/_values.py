"""What a user passes, in the form that Java takes."""

import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, TypedDict

import numpy as np

from ._errors import InputError

PathLike = str | os.PathLike[str]
Rule = Mapping[str, Any] | PathLike


class Options(TypedDict, total=False):
    """How a method runs. Each has the meaning and the default of the command line's option."""

    seed: int
    threads: int
    time_limit: float
    tolerance: float
    epsilon: float


def settings(options: Mapping[str, Any]) -> list[Any]:
    """Returns the options in their order, with None for one that is not given."""
    kinds = Options.__annotations__
    for name in options.keys() - kinds.keys():
        raise TypeError(f"{name!r} is not an option. The options are {', '.join(kinds)}.")
    return [None if options.get(name) is None else kind(options[name]) for name, kind in kinds.items()]


def located(path: PathLike) -> Path:
    """Returns a path that no later change of the working folder can alter."""
    return Path(path).absolute()


def rule_or_file(rule: Rule) -> str | Path:
    """Tells a rule's text from the name of its file as the command line does, but from Python's working folder."""
    if isinstance(rule, Mapping):
        return as_json(rule)
    written = isinstance(rule, str) and not os.path.exists(rule) and ("{" in rule or ":" in rule)
    return str(rule) if written else located(rule)


def _plain(value: object) -> object:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return dict(value)
    raise InputError(f"{value!r} cannot stand in a model. Give numbers, texts, lists and dicts.")


def as_json(value: object) -> str:
    return json.dumps(value, default=_plain, ensure_ascii=False)


def assignments(overrides: Mapping[str, object]) -> list[str]:
    """Returns fields as --set takes them."""
    return [f"{path}={as_json(value)}" for path, value in overrides.items()]
