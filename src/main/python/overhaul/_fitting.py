"""A log's estimation problem, for an estimator of your own."""

from collections.abc import Callable
from typing import Any

import jpype
import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._calls import quickly
from ._errors import InputError
from ._jvm import java
from ._policy import Guard


class Fitting:
    """Scores rate tables on a log. Each candidate is one evaluation of the budget."""

    def __init__(self, problem: Any) -> None:
        self._problem = problem
        self.modes = int(problem.modes())
        self.max_rate = int(problem.maxRate())
        self.monotone = bool(problem.monotone())
        self.evaluations = int(problem.evaluations())

    def __repr__(self) -> str:
        return f"<overhaul.Fitting of {self.modes} modes, with rates up to {self.max_rate}>"

    @property
    def open(self) -> bool:
        """Whether there are evaluations and time left."""
        return bool(quickly(self._problem.open))

    def errors(self, candidates: ArrayLike) -> NDArray[np.float64]:
        """Returns the error of each candidate in an array of the shape (k, 2, modes, modes).

        It is NaN for one that breaks the options, or comes after the budget.
        """
        given = np.asarray(candidates)
        shape = (2, self.modes, self.modes)
        if given.shape[-3:] != shape or given.dtype.kind not in "iuf":
            wanted = f"(k, 2, {self.modes}, {self.modes})"
            raise InputError(f"The candidates are {given.dtype} in the shape {given.shape}. Give numbers in {wanted}.")
        with np.errstate(invalid="ignore"):
            rates = given.astype(np.int32, order="C")
        # No option allows a rate of 0.
        rates[rates != given] = 0
        errors = quickly(lambda: self._problem.errors(jpype.JArray(jpype.JInt)(rates.ravel())))
        return np.array(errors).reshape(given.shape[:-3])


Search = Callable[[Fitting, int], object]


def search_for_java(search: Search, guard: Guard) -> Any:
    """Returns the Java Estimator.Own. What the function returns is not used: its result is its best candidate."""
    if not callable(search):
        raise InputError(f"{search!r} is no estimator. Give a method's name, or a function of a problem and a seed.")

    def run(problem: Any, seed: int) -> None:
        guard.run(lambda: search(Fitting(problem), int(seed)))

    return jpype.JProxy(java("estimate.Estimator$Own"), dict={"search": run})
