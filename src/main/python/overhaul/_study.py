"""Studies, with policies and estimators of your own among the methods."""

import json
import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, Unpack

import jpype

from ._calls import Options, PathLike, as_json, assignments, patiently, quickly
from ._errors import InputError
from ._fitting import Search, search_for_java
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
    def create(opened: Any, seed: int) -> Any:
        # The runs take turns, so any earlier one that is still at work has stalled.
        for earlier in guards:
            earlier.abandon()
        guards[:] = [Guard(name)]
        guard, model = guards[0], Model(opened)
        return guard.run(lambda: for_java(make(model), model._arena(), guard))

    return jpype.JProxy(java("python.ArrayPolicy$Factory"), dict={"create": create})


def study(
    file: PathLike | Mapping[str, Any],
    policies: Mapping[str, Callable[[Model], Policy]] | None = None,
    out: PathLike | None = None,
    *,
    estimators: Mapping[str, Search] | None = None,
    versions: Mapping[str, str] | None = None,
    reply_limit: float = 600,
    overrides: Mapping[str, object] | None = None,
    **options: Unpack[Options],
) -> StudyResult:
    """Runs or resumes a study, and writes its files to a folder, which is out/NAME unless it is given.

    The study is a file, or a dict of the same fields whose paths lead from the working folder. Each of `policies` is a
    function from a model to a policy for it. It may take `reply_limit` seconds to make one, and the policy as long for
    each answer. Each of `estimators` is a function of a `Fitting` and a seed. Their runs are repeated each time, unless
    `versions` gives one the same text as before.
    """
    policies, estimators, versions = policies or {}, estimators or {}, versions or {}
    for name in versions.keys() - {*policies, *estimators}:
        raise InputError(f"versions: {name!r} is not one of your methods, which are {[*policies, *estimators]}.")
    studies = java("python.OpenStudy")
    guards: list[Guard] = []
    factories = {name: _factory(name, make, guards) for name, make in policies.items()}
    own = quickly(
        lambda: [studies.policy(name, versions.get(name, ""), reply_limit, each) for name, each in factories.items()]
    )
    searching = [Guard(name, "estimator") for name in estimators]
    for each in searching:
        search = search_for_java(estimators[each.name], each)
        own.append(studies.estimator(each.name, versions.get(each.name, ""), search))
    path, text = ("study", as_json(file)) if isinstance(file, Mapping) else (os.fspath(file), "")
    folder = os.fspath(Path("out", Path(path).stem) if out is None else out)
    changes = assignments(overrides or {})
    try:
        finished = patiently(lambda settings: studies.run(path, text, changes, own, folder, settings), options)
    finally:
        for guard in [*guards, *searching]:
            guard.abandon()
    return StudyResult(finished)
