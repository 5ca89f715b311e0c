"""Overhaul decides when to inspect, maintain and replace the parts of a wearing system.

This package is a thin layer: every number comes from Java, which starts on first use in a process of its own.
"""

from ._commands import fit
from ._errors import InputError, JavaNotFoundError, NoAnswerError, OverhaulError, OverhaulWarning
from ._fitting import Fitting
from ._model import Model, example, load
from ._registry import register as _register
from ._results import Result, Score
from ._solution import Solution
from ._study import StudyResult, study

__version__ = "0.4.0"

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
    "example",
    "fit",
    "load",
    "study",
]

_register()
