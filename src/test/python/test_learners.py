"""What the tools that people train with need of an environment."""

import gymnasium
import numpy as np
import pytest
from gymnasium import spaces
from gymnasium.utils.env_checker import check_env
from test_env import MODELS, load

import overhaul

STATION = "models/station.yaml"


def test_gymnasium_makes_one_or_many():
    env = gymnasium.make("overhaul/Model-v0", model=STATION, flat=True)
    envs = gymnasium.make_vec("overhaul/Model-v0", 3, model=overhaul.example("station"), overrides={"crew": 1})
    apart = gymnasium.make_vec("overhaul/Model-v0", 3, "sync", model=STATION, overrides={"crew": 1})
    envs.reset(seed=1, options={"state": [4, 4, 1, 1]})
    apart.reset(seed=1, options={"state": [4, 4, 1, 1]})
    ours, theirs = (each.step(np.ones((3, 4), dtype=int)) for each in (envs, apart))

    assert env.reset(seed=1)[0].tolist() == [1, 1, 1, 1]
    assert ours[4]["action"].tolist() == [[1, 0, 0, 0]] * 3
    assert (ours[0].tolist(), ours[1].tolist()) == (theirs[0].tolist(), theirs[1].tolist())


@pytest.mark.filterwarnings("error::UserWarning", "ignore::overhaul.OverhaulWarning")
@pytest.mark.parametrize("name", [*MODELS, "spares"])
def test_a_flat_mask_allows_just_the_actions_that_are_not_mended(name):
    model = overhaul.example(name) if name == "spares" else load(name)
    env = model.env(flat=True)
    check_env(env, skip_render_check=True)
    envs = model.vector_env(env.action_space.n, flat=True)
    observed, info = env.reset(seed=2)
    env.action_space.seed(2)
    for _ in range(8):
        envs.reset(options={"state": observed})
        taken = envs.step(np.arange(env.action_space.n))[4]

        assert observed.dtype == np.float32
        assert taken["allowed"].tolist() == env.action_masks().tolist()
        assert env.action_masks()[taken["action"]].all()
        observed, _, terminated, _, info = env.step(env.action_space.sample(info["action_mask"]))
        if terminated:
            break


def test_too_many_actions_for_one_number_count_from_zero():
    env = overhaul.load("models/nguyen-15.yaml").env(flat=True)
    _, info = env.reset(seed=1)

    assert isinstance(env.action_space, spaces.MultiDiscrete)
    assert not env.action_space.start.any()
    assert env.step(env.action_space.sample(info["action_mask"]))[4]["allowed"]


@pytest.mark.parametrize("name", ["system", "horizon"])
def test_a_flat_policy_is_scored_as_it_acts(name):
    model = load(name)
    best, choices = model.solve(), model.env().action_space.nvec

    def optimal(observed, action_masks):
        periods = observed[:, 4] if name == "horizon" else None
        actions = np.ravel_multi_index(best.actions(observed[:, :4], periods).T, choices)
        assert action_masks[np.arange(len(actions)), actions].all()
        return actions

    idle = model.evaluate(lambda observed: np.zeros(len(observed)), flat=True)

    assert model.evaluate(optimal, flat=True).gap == pytest.approx(0, abs=2e-6)
    assert idle.value == model.evaluate((lambda ages: ages == 8) if name == "horizon" else np.zeros_like).value


@pytest.mark.parametrize("name", [each for each in MODELS if each not in ("inspection", "chance-constrained")])
def test_from_a_given_state_the_optimal_policy_earns_that_states_value(name):
    model = load(name)
    best, env, envs = model.solve(), model.env(), model.vector_env(300)
    state, _ = env.reset(seed=5)
    for _ in range(0 if name == "goal" else 3):
        state, *_ = env.step(np.zeros(env.action_space.shape, dtype=int))
    observed, _ = envs.reset(seed=1, options={"state": state})
    started = observed["state"] if isinstance(observed, dict) else observed
    after, reward, _, _, info = envs.step(best.actions(observed))
    costs = info["discount"] * best.values(after) - reward

    assert started == pytest.approx(np.broadcast_to(state["state"] if "horizon" in name else state, started.shape))
    if best.criterion != "average":
        assert costs.mean() == pytest.approx(best.values(state), abs=4 * costs.std() / np.sqrt(300) + 1e-3 * best.value)


def test_a_late_start_ends_at_the_horizon():
    env = load("horizon").env()

    assert env.reset(options={"state": [1, 2, 3, 4], "period": 10})[0]["period"] == 10
    assert [env.step([0] * 4)[2:4] for _ in range(2)] == [(False, False), (True, False)]


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("system", {"start": [1, 1, 1, 1]}),
        ("system", {"state": [0, 1, 1, 1]}),
        ("system", {"state": [1, 1, 1]}),
        ("system", {"state": [[1, 1, 1, 1]] * 2}),
        ("system", {"period": 1}),
        ("horizon", {"period": 12}),
        ("lifetimes", {"state": [1e6, 0]}),
        ("mdp", {"state": "nowhere"}),
    ],
)
def test_a_start_that_cannot_be_had_is_refused(name, options):
    with pytest.raises(overhaul.InputError):
        load(name).env().reset(options=options)


@pytest.mark.parametrize("lanes", [None, 3])
def test_setting_the_generator_decides_the_next_episode(lanes):
    model = load("system")
    env = model.env() if lanes is None else model.vector_env(lanes)
    histories = []
    for seed in 7, 7, 8:
        env.np_random = np.random.default_rng(seed)
        env.reset()
        histories.append([env.step(np.zeros(env.action_space.shape, dtype=int))[0].tolist() for _ in range(30)])

    assert histories[0] == histories[1] != histories[2]
