"""A model, and the questions that can be asked of it."""

import json
import math
import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Unpack

from numpy.typing import ArrayLike

from ._arena import Actions, Arena, States
from ._calls import Options, PathLike, as_json, assignments, cancellably, patiently, quickly
from ._commands import Table, as_file
from ._errors import OverhaulError
from ._fitting import Fitting, Search, search_for_java
from ._jvm import java
from ._policy import Guard, Policy, for_java
from ._results import Result, Score, warn
from ._solution import Solution

if TYPE_CHECKING:
    from ._env import Env, VectorEnv


def load(source: PathLike | Mapping[str, Any], /, **overrides: object) -> "Model":
    """Reads a model from a file, or from a dict of the same fields whose tables are found from the working folder.

    An override is a field as --set takes it, so a nested one is written `**{"components.0.cost": 5}`.
    """
    reader = java("python.OpenModel")
    changes = assignments(overrides)
    if isinstance(source, Mapping):
        text = as_json(source)
        model = Model(cancellably(lambda _: reader.parse(text, changes)))
    else:
        path = os.fspath(source)
        model = Model(cancellably(lambda _: reader.read(path, changes)))
    warn(list(model.warnings))
    return model


class Model:
    """A model of any kind. `overhaul.load` makes one."""

    def __init__(self, opened: Any) -> None:
        self._open = opened
        self._played: Arena | None = None
        self.name = str(opened.file.model().labels().name())
        self.kind = str(opened.file.model().kind())
        self.warnings = tuple(str(warning) for warning in opened.file.warnings())

    def __repr__(self) -> str:
        return f"<overhaul.Model {self.name!r} of the kind {self.kind}>"

    def _arena(self) -> Arena:
        if self._played is None:
            self._played = Arena(patiently(self._open.arena, {}))
        return self._played

    @property
    def fields(self) -> dict[str, Any]:
        """Its fields, as a dict that `load` takes."""
        return dict(json.loads(str(self._open.file.json().get())))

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
        optimum = patiently(lambda settings: self._open.solve(method, settings), options)
        return Solution(optimum, self._arena, self.warnings)

    def compare(self, out: PathLike | None = None, **options: Unpack[Options]) -> Result:
        """Does the main job, and writes its report if a folder is given."""
        if out is not None:
            quickly(lambda: self._open.check(os.fspath(out)))
        result = Result(patiently(self._open.compare, options), self.warnings)
        if out is not None:
            result.write(out)
        if not result.agree:
            raise OverhaulError(f"The exact methods disagree, which is a defect in Overhaul.\n{result!r}")
        return result

    def evaluate(self, policy: Policy | Mapping[str, Any] | PathLike, **options: Unpack[Options]) -> Score:
        """Scores a function from an array of states to an array of actions, or a rule as a dict, a text or a file."""
        if isinstance(policy, Mapping | str | os.PathLike):
            rule = as_json(policy) if isinstance(policy, Mapping) else os.fspath(policy)
            return Score(patiently(lambda settings: self._open.score(rule, settings), options), self.warnings)
        guard = Guard("policy")
        asked = for_java(policy, self._arena(), guard)
        shown = guard.around(lambda: patiently(lambda settings: self._open.score(asked, settings), options))
        return Score(shown, self.warnings)

    def fitting(self) -> Fitting:
        """Opens the problem of fitting the paper's tables to the model's log."""
        return Fitting(patiently(self._open.fitting, {}))

    def estimate(self, method: str | Search = "annealing", **options: Unpack[Options]) -> Result:
        """Estimates wear rates from the log, by a method's name or by a function of a `Fitting` and a seed."""
        guard = Guard(getattr(method, "__name__", "yours"), "estimator")
        asked = [method] if isinstance(method, str) else [guard.name, search_for_java(method, guard)]
        shown = guard.around(lambda: patiently(lambda settings: self._open.estimate(*asked, settings), options))
        return Result(shown, self.warnings)

    def forecast(
        self,
        ahead: float,
        ages: Table | None = None,
        rule: Mapping[str, Any] | PathLike | None = None,
        step: float | None = None,
        **options: Unpack[Options],
    ) -> Result:
        """Follows a fleet from today's ages, which are a file, a data frame or a dict of columns."""
        text = "" if rule is None else as_json(rule) if isinstance(rule, Mapping) else os.fspath(rule)
        span = math.nan if step is None else float(step)
        with as_file("" if ages is None else ages) as (file, written):
            shown = patiently(
                lambda settings: self._open.forecast(float(ahead), span, file, written, text, settings), options
            )
        return Result(shown, self.warnings)

    def allowed(self, states: States, actions: ArrayLike) -> Actions:
        """Returns the actions as an environment would take them, with whatever is not allowed mended."""
        arena = self._arena()
        bare = states["state"] if isinstance(states, Mapping) else states
        rows, _, batch = arena.states(bare, None if arena.horizon is None else 0)
        given = arena.actions(actions, batch)
        return arena.read_actions(quickly(lambda: self._open.mend(rows, given, java("run.Run").unlimited())), batch)

    def env(self, max_steps: int | None = None) -> "Env":
        """Returns a Gymnasium environment, whose episodes are truncated after so many steps."""
        from ._env import Env

        return Env(self._environment(), max_steps)

    def vector_env(self, n: int, max_steps: int | None = None) -> "VectorEnv":
        """Returns n such environments, which are stepped in one call."""
        from ._env import VectorEnv

        return VectorEnv(self._environment(), n, max_steps)

    def _environment(self) -> Arena:
        patiently(self._open.environment, {})
        return self._arena()
