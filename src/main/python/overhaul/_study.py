"""Studies, with policies of your own among the methods."""

import json
import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, Unpack

import jpype

from ._calls import Options, PathLike, assignments, patiently, quickly
from ._errors import InputError
from ._jvm import java
from ._model import Model
from ._policy import Guard, Policy, for_java
from ._results import Result


class StudyResult(Result):
    """A study's report. `runs` has a dict for each run, which `pandas.DataFrame` takes as it is."""

    def __init__(self, finished: Any) -> None:
        super().__init__(finished.shown())
        self.runs: list[dict[str, Any]] = json.loads(str(finished.runs()))


def _factory(name: str, make: Callable[[Model], Policy], guards: list[Guard]) -> Any:
    def create(opened: Any) -> Any:
        # The runs take turns, so any earlier one that is still at work has stalled.
        for earlier in guards:
            earlier.abandon()
        guards[:] = [Guard(name)]
        guard, model = guards[0], Model(opened)
        return guard.run(lambda: for_java(make(model), model._arena(), guard))

    return jpype.JProxy(java("python.ArrayPolicy$Factory"), dict={"create": create})


def study(
    file: PathLike,
    policies: Mapping[str, Callable[[Model], Policy]] | None = None,
    out: PathLike | None = None,
    *,
    versions: Mapping[str, str] | None = None,
    reply_limit: float = 600,
    overrides: Mapping[str, object] | None = None,
    **options: Unpack[Options],
) -> StudyResult:
    """Runs or resumes a study, and writes its files to a folder, which is out/NAME unless it is given.

    Each of `policies` is a function from a model to a policy for it. It may take `reply_limit` seconds to make one, and
    the policy as long for each answer. Its runs are repeated each time, unless `versions` gives it the same text as
    before.
    """
    policies, versions = policies or {}, versions or {}
    for name in versions.keys() - policies.keys():
        raise InputError(f"versions: {name!r} is not one of the policies, which are {list(policies)}.")
    studies = java("python.OpenStudy")
    guards: list[Guard] = []
    factories = {name: _factory(name, make, guards) for name, make in policies.items()}
    own = quickly(
        lambda: [studies.policy(name, versions.get(name, ""), reply_limit, each) for name, each in factories.items()]
    )
    folder = os.fspath(Path("out", Path(file).stem) if out is None else out)
    changes = assignments(overrides or {})
    try:
        finished = patiently(lambda settings: studies.run(os.fspath(file), changes, own, folder, settings), options)
    finally:
        for guard in guards:
            guard.abandon()
    return StudyResult(finished)
