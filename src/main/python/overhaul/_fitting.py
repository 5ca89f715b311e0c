"""A log's estimation problem, for an estimator of your own."""

import functools
import time
from collections.abc import Callable
from typing import Any, NoReturn

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._calls import Handle, Remote, patiently, quickly
from ._errors import InputError

_MOST_RATES_AT_ONCE = 1 << 20


class Fitting:
    """Scores rate tables on a log. Each candidate is one evaluation of the budget."""

    def __init__(self, described: list[Any], remake: Callable[[], Handle]) -> None:
        self._problem = Remote(described[0], remake)
        self.modes: int = described[1]
        self.max_rate: int = described[2]
        self.monotone: bool = described[3]
        self.evaluations: int = described[4]

    def __repr__(self) -> str:
        return f"<overhaul.Fitting of {self.modes} modes, with rates up to {self.max_rate}>"

    @property
    def open(self) -> bool:
        """Whether there are evaluations and time left."""
        return bool(quickly("open", self._problem))

    def errors(self, candidates: ArrayLike) -> NDArray[np.float64]:
        """Returns the error of each candidate in an array of the shape (k, 2, modes, modes).

        It is NaN for one that breaks the options, or comes after the budget.
        """
        given = np.asarray(candidates)
        shape = (2, self.modes, self.modes)
        if given.shape[-3:] != shape or given.dtype.kind not in "iuf":
            wanted = f"(k, 2, {self.modes}, {self.modes})"
            raise InputError(f"The candidates are {given.dtype} in the shape {given.shape}. Give numbers in {wanted}.")
        rows = given.reshape(-1, 2 * self.modes**2)
        errors = np.empty(len(rows))
        at_once = 1 + _MOST_RATES_AT_ONCE // rows.shape[1]
        for first in range(0, len(rows), at_once):
            errors[first : first + at_once] = quickly("errors", self._problem, _rates(rows[first : first + at_once]))
        return errors.reshape(given.shape[:-3])


def _rates(rows: NDArray[Any]) -> NDArray[np.integer[Any]]:
    """Returns rates in few bytes. What is no whole number that fits becomes 0, which no option allows."""
    with np.errstate(invalid="ignore"):
        small = rows.astype(np.int8)
        if (small == rows).all():
            return small
        rates = rows.astype(np.int32)
    rates[rates != rows] = 0
    return rates


def _opened(model: Remote) -> Handle:
    handle: Handle = patiently("fitting", model)[0]
    return handle


def fitting(model: Remote) -> Fitting:
    return Fitting(patiently("fitting", model), functools.partial(_opened, model))


def _uncounted() -> NoReturn:
    raise InputError(
        "A search's problem works only in the process where the search began, which counts its evaluations."
        " Ask about all the candidates from there."
    )


Search = Callable[[Fitting, int], object]


def searcher(search: Search) -> Callable[[list[Any], int], float]:
    """Returns the function for Java, which gives its processor time. A search's result is its best candidate."""
    if not callable(search):
        raise InputError(f"{search!r} is no estimator. Give a method's name, or a function of a problem and a seed.")

    def run(described: list[Any], seed: int) -> float:
        before = time.thread_time()
        search(Fitting(described, _uncounted), seed)
        return time.thread_time() - before

    return run
