"""A model, and the questions that can be asked of it."""

import json
import operator
import os
from collections.abc import Mapping
from contextlib import nullcontext
from pathlib import Path
from typing import Any, Unpack

from numpy.typing import ArrayLike

from ._arena import Actions, Arena, States
from ._calls import patiently
from ._commands import Table, as_file
from ._env import Env, VectorEnv
from ._errors import InputError, OverhaulError
from ._fitting import Fitting, Search, fitting, searcher
from ._java import MODELS
from ._policy import Policy, decider
from ._results import Result, Score, warn
from ._solution import Solution
from ._source import remote
from ._values import Options, PathLike, Rule, as_json, assignments, located, rule_or_file, settings
from ._views import view
from ._watch import plainly


class Model:
    """A model of any kind. `overhaul.load` makes one."""

    def __init__(self, request: tuple[Any, ...], described: list[Any]) -> None:
        self._request = request
        self._open = remote(request, described)
        self._played: Arena | None = None
        self.name: str = described[1]
        self.kind: str = described[2]
        self.warnings: tuple[str, ...] = tuple(described[3])
        self.path: Path | None = request[1] if request[0] == "read" else None

    def __repr__(self) -> str:
        return f"<overhaul.Model {self.name!r} of the kind {self.kind}>"

    def _arena(self) -> Arena:
        if self._played is None:
            self._played = Arena(self._open)
        return self._played

    @property
    def fields(self) -> dict[str, Any]:
        """Its fields, as a dict that `load` takes."""
        return dict(json.loads(patiently("fields", self._open)))

    @property
    def state_names(self) -> list[str]:
        """The members that a state speaks of. For a table, these are the states' own names."""
        return list(self._arena().names)

    @property
    def action_names(self) -> dict[str, list[str]]:
        """For each number of an action, what its values from 0 up stand for."""
        return dict(self._arena().action_names)

    @property
    def discount(self) -> float:
        """What a cost counts for one unit of time later."""
        return self._arena().discount

    def solve(self, method: str = "auto", **options: Unpack[Options]) -> Solution:
        """Finds an optimal policy. For a plant with too many states, name the method "relaxation"."""
        return Solution(("solve", self._open, method, settings(options)), self._arena, self.warnings)

    def compare(self, out: PathLike | None = None, **options: Unpack[Options]) -> Result:
        """Does the main job, and writes its report if a folder is given."""
        if out is not None:
            patiently("check", self._open, located(out))
        result = Result(patiently("compare", self._open, settings(options)), self.warnings)
        if out is not None:
            result.write(out)
        if not result.agree:
            raise OverhaulError(f"The exact methods disagree, which is a defect in Overhaul.\n{result!r}")
        return result

    def evaluate(
        self, policy: Policy | Rule, *, flat: bool = False, names: bool = False, **options: Unpack[Options]
    ) -> Score:
        """Scores a function from an array of states to an array of actions, or a rule as a dict, a text or a file.

        With `flat` the function sees and acts as in `env(flat=True)`. With `names` it gets an mdp's states by name.
        """
        if isinstance(policy, Mapping | str | os.PathLike):
            return Score(patiently("score rule", self._open, rule_or_file(policy), settings(options)), self.warnings)
        decide = plainly(decider(policy, self._arena(), flat, names))
        return Score(patiently("score policy", self._open, decide, settings(options)), self.warnings)

    def fitting(self) -> Fitting:
        """Opens the problem of fitting the paper's tables to the model's log."""
        return fitting(self._open)

    def estimate(self, method: str | Search = "annealing", **options: Unpack[Options]) -> Result:
        """Estimates wear rates from the log, by a method's name or by a function of a `Fitting` and a seed."""
        if isinstance(method, str):
            return Result(patiently("estimate", self._open, method, settings(options)), self.warnings)
        name, search = getattr(method, "__name__", "yours"), plainly(searcher(method))
        return Result(patiently("search", self._open, name, search, settings(options)), self.warnings)

    def forecast(
        self,
        ahead: float,
        ages: Table | None = None,
        rule: Rule | None = None,
        step: float | None = None,
        **options: Unpack[Options],
    ) -> Result:
        """Follows a fleet from today's ages, which are a file, a data frame or a dict of columns."""
        followed = None if rule is None else rule_or_file(rule)
        span = None if step is None else float(step)
        with nullcontext((None, False)) if ages is None else as_file(ages) as (file, written):
            shown = patiently("forecast", self._open, float(ahead), span, file, written, followed, settings(options))
        return Result(shown, self.warnings)

    def allowed(self, states: States, actions: ArrayLike) -> Actions:
        """Returns the actions as an environment would take them, with whatever is not allowed mended."""
        arena = self._arena()
        bare = states["state"] if isinstance(states, Mapping) else states
        rows, _, batch = arena.states(bare, None if arena.horizon is None else 0)
        return arena.read_actions(patiently("mend", self._open, rows, arena.actions(actions, batch)), batch)

    def env(self, max_steps: int | None = None, *, flat: bool = False) -> Env:
        """Returns a Gymnasium environment, whose episodes are truncated after so many steps.

        With `flat` a state is a row of floats, and an action is one number unless there are too many.
        """
        return Env(view(self._arena(), flat), max_steps)

    def vector_env(self, n: int, max_steps: int | None = None, *, flat: bool = False) -> VectorEnv:
        """Returns n such environments, which are stepped in one call."""
        return VectorEnv(view(self._arena(), flat), operator.index(n), max_steps)


ModelSource = PathLike | Mapping[str, Any] | Model


def load(source: ModelSource, /, **overrides: object) -> Model:
    """Reads a model from a file, from a dict of the same fields, or from a model. A dict's paths lead from here.

    An override is a field as --set takes it, so a nested one is written `**{"components.0.cost": 5}`.
    """
    changes = assignments(overrides)
    request: tuple[Any, ...]
    if isinstance(source, Model):
        if not changes:
            return source
        request = (*source._request[:-1], source._request[-1] + changes)
    elif isinstance(source, Mapping):
        request = ("parse", as_json(source), located(""), changes)
    else:
        request = ("read", located(source), patiently("text", located(source)), changes)
    model = Model(request, patiently(*request))
    warn(list(model.warnings))
    return model


def example(name: str, /, **overrides: object) -> Model:
    """Loads one of the models that come with Overhaul, such as "gears" or "factored/spares"."""
    known = {file.relative_to(MODELS).with_suffix("").as_posix(): file for file in sorted(MODELS.rglob("*.yaml"))}
    known = {each: file for each, file in known.items() if not each.startswith("studies/")}
    wanted = name.removesuffix(".yaml")
    found = [file for each, file in known.items() if wanted in (each, file.stem)]
    if not found:
        raise InputError(f"{name!r} is not an example. The examples are {', '.join(known)}.")
    return load(known.get(wanted, found[0]), **overrides)
