"""A Python function as the policy that Java asks."""

import inspect
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arena import Arena
from ._calls import quickly
from ._errors import InputError
from ._solution import Solution
from ._views import FlatView

Policy = Callable[..., ArrayLike]
Decider = Callable[[NDArray[np.float64], NDArray[np.int32]], NDArray[np.int32]]


def parameters(function: Callable[..., Any]) -> Mapping[str, inspect.Parameter]:
    try:
        return inspect.signature(function).parameters
    except (TypeError, ValueError):
        return {}


def needs_second_argument(function: Callable[..., Any]) -> bool:
    """One with a default is the user's own setting, such as deterministic=True."""
    second = list(parameters(function).values())[1:2]
    return any(each.kind <= each.POSITIONAL_OR_KEYWORD and each.default is each.empty for each in second)


def decider(policy: Policy, arena: Arena, flat: bool, names: bool) -> Decider:
    """Returns the function from Java's rows of states and their periods to its rows of actions."""
    if not callable(policy):
        raise InputError(f"{policy!r} is no policy. Give a function from an array of states to an array of actions.")
    if names and (flat or not arena.tabular):
        raise InputError("names: only the states of an mdp have names, and not with flat=True. Leave it out.")
    if flat:
        return _flat_decider(policy, FlatView(arena))
    ours = isinstance(getattr(policy, "__self__", None), Solution)
    timed = arena.horizon is not None and (ours or needs_second_argument(policy))

    def decide(rows: NDArray[np.float64], periods: NDArray[np.int32]) -> NDArray[np.int32]:
        states = arena.named(rows) if names else arena.read_states(rows)
        actions = policy(states, periods.astype(np.int64)) if timed else policy(states)
        return arena.actions(actions, (len(states),))

    return decide


# It is scored as it acts in its environment, which mends what is not allowed.
def _flat_decider(policy: Policy, view: FlatView) -> Decider:
    model = view.arena.model
    masked = "action_masks" in parameters(policy)

    def decide(rows: NDArray[np.float64], periods: NDArray[np.int32]) -> NDArray[np.int32]:
        batch = (len(rows) // view.arena.lowest.size,)
        observations = view.observations(rows, periods, batch)
        if masked:
            masks = quickly("masks", model, rows, view.joint).reshape(*batch, -1).astype(np.bool_)
            actions = policy(observations, action_masks=masks)
        else:
            actions = policy(observations)
        mended: NDArray[np.int32] = quickly("mend", model, rows, view.actions(actions, batch))
        return mended

    return decide
