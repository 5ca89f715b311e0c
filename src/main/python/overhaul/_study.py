"""Studies, with policies and estimators of your own among the methods."""

import json
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, Unpack

from ._calls import patiently
from ._errors import InputError
from ._fitting import Search, searcher
from ._model import Model
from ._policy import Decider, Policy, decider, needs_second_argument, parameters
from ._results import Result
from ._values import Options, PathLike, as_json, assignments, located, settings
from ._watch import watched


class StudyResult(Result):
    """A study's report. `runs` has a dict for each run, which `pandas.DataFrame` takes as it is."""

    def __init__(self, shown: list[Any], runs: str) -> None:
        super().__init__(shown)
        self.runs: list[dict[str, Any]] = json.loads(runs)


def _entrant(make: Callable[..., Policy], flat: bool, names: bool, limit: float) -> list[Callable[..., Any]]:
    """Returns the functions that make a policy and ask it. The runs take turns, so only the last one is kept."""
    made: list[Decider] = []

    def create(described: list[Any], fields: str, seed: int) -> None:
        made.clear()
        model = Model(("parse", fields, located(""), []), described)
        if "seed" in parameters(make):
            policy = make(model, seed=seed)
        else:
            policy = make(model, seed) if needs_second_argument(make) else make(model)
        made.append(decider(policy, model._arena(), flat, names and model._arena().tabular))

    return [watched(create, "policy", limit), watched(lambda *asked: made[0](*asked), "policy", limit)]


def study(
    file: PathLike | Mapping[str, Any],
    policies: Mapping[str, Callable[..., Policy]] | None = None,
    out: PathLike | None = None,
    *,
    estimators: Mapping[str, Search] | None = None,
    versions: Mapping[str, str] | None = None,
    reply_limit: float = 600,
    overrides: Mapping[str, object] | None = None,
    flat: bool = False,
    names: bool = False,
    **options: Unpack[Options],
) -> StudyResult:
    """Runs or resumes a study, and writes its files to a folder, which is out/NAME unless it is given.

    The study is a file, or a dict of the same fields whose paths lead from the working folder. Each of `policies` is a
    function from a model, and a seed if it takes one, to a policy as `Model.evaluate` takes it with `flat` and `names`.
    It may take `reply_limit` seconds to make one, and the policy as long for each answer. Each of `estimators` is a
    function of a `Fitting` and a seed. Their runs are repeated each time, unless `versions` gives one the same text as
    before.
    """
    policies, estimators, versions = policies or {}, estimators or {}, versions or {}
    for name in versions.keys() - {*policies, *estimators}:
        raise InputError(f"versions: {name!r} is not one of your methods, which are {[*policies, *estimators]}.")
    if not reply_limit > 0:
        raise InputError(f"reply_limit: {reply_limit} is not above 0. Give a number of seconds.")
    own = [[name, versions.get(name, ""), *_entrant(make, flat, names, reply_limit)] for name, make in policies.items()]
    searches = [
        [name, versions.get(name, ""), watched(searcher(each), "estimator")] for name, each in estimators.items()
    ]
    text, place = (as_json(file), located("")) if isinstance(file, Mapping) else (None, located(file))
    folder = located(Path("out", "study" if text else place.stem) if out is None else out)
    changes = assignments(overrides or {})
    return StudyResult(*patiently("study", text, place, changes, own, searches, folder, settings(options)))
