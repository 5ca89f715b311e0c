"""What `gymnasium.make` and `make_vec` call for "overhaul/Model-v0"."""

from collections.abc import Mapping

import gymnasium

from ._env import Env, VectorEnv
from ._model import ModelSource, load


def make(
    model: ModelSource,
    overrides: Mapping[str, object] | None = None,
    max_steps: int | None = None,
    flat: bool = False,
    render_mode: None = None,
) -> Env:
    return load(model, **(overrides or {})).env(max_steps, flat=flat)


def make_vec(
    model: ModelSource,
    num_envs: int = 1,
    overrides: Mapping[str, object] | None = None,
    max_steps: int | None = None,
    flat: bool = False,
    render_mode: None = None,
    max_episode_steps: int | None = None,
) -> VectorEnv:
    return load(model, **(overrides or {})).vector_env(num_envs, max_episode_steps or max_steps, flat=flat)


def register() -> None:
    # With the module in the entry points, a worker that was spawned finds them from the specification alone.
    gymnasium.register("overhaul/Model-v0", f"{__name__}:make", vector_entry_point=f"{__name__}:make_vec")
