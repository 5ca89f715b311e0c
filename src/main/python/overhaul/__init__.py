"""Overhaul decides when to inspect, maintain and replace the parts of a wearing system.

This package is a thin layer: every number comes from the Java library, which starts on first use.
"""

from ._commands import fit
from ._errors import InputError, JavaNotFoundError, NoAnswerError, OverhaulError, OverhaulWarning
from ._fitting import Fitting
from ._model import Model, load
from ._results import Result, Score
from ._solution import Solution
from ._study import StudyResult, study

__all__ = [
    "Fitting",
    "InputError",
    "JavaNotFoundError",
    "Model",
    "NoAnswerError",
    "OverhaulError",
    "OverhaulWarning",
    "Result",
    "Score",
    "Solution",
    "StudyResult",
    "fit",
    "load",
    "study",
]
