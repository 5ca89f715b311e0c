import gymnasium
import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env

import overhaul

TRIALS = "src/test/resources/trials"
ERRAND = {
    "kind": "mdp",
    "criterion": "total",
    "transitions": [
        {"state": "7", "action": "walk", "next_state": "9", "probability": 1, "cost": 5},
        {"state": "7", "action": "dash", "next_state": "9", "probability": 0.5, "cost": 2},
        {"state": "7", "action": "dash", "next_state": "7", "probability": 0.5, "cost": 2},
        {"state": "9", "action": "rest", "next_state": "9", "probability": 1, "cost": 0},
    ],
}
AGED = {
    "kind": "opportunistic",
    "discount": 0.9,
    "period": 0.5,
    "setup_cost": 3,
    "components": [
        {"name": name, "cost": 1, "corrective_cost": 9, "lifetime": {"distribution": "weibull", "shape": 3, "scale": 4}}
        for name in "ab"
    ],
}
MODELS = {
    "wear": ("models/gears-rates.yaml", {}),
    "random wear": ("models/gears-rates.yaml", {"dispersion": 0.5}),
    "inspection": ("models/inspection.yaml", {"levels": 60}),
    "opportunistic": ("models/engine.yaml", {}),
    "horizon": ("models/engine.yaml", {"horizon": 12}),
    "lifetimes": (AGED, {}),
    "system": ("models/station.yaml", {}),
    "hidden": (f"{TRIALS}/hidden/count-crew-mixed.yaml", {}),
    "hidden horizon": (f"{TRIALS}/hidden/parallel-horizon.yaml", {}),
    "mdp": ("models/machine.yaml", {}),
    "goal": (ERRAND, {}),
    "chance-constrained": ("models/critical-pair.yaml", {}),
}


def load(name):
    source, overrides = MODELS[name]
    return overhaul.load(source, **overrides)


def play(model, best, lanes):
    """Returns the cost of each lane's first episode, or its cost per unit of time after a warm-up."""
    average = best.criterion == "average"
    envs = model.vector_env(lanes, max_steps=600 if average else None)
    observed, _ = envs.reset(seed=1)
    costs, time, worth = np.zeros(lanes), np.zeros(lanes), np.ones(lanes)
    for step in range(envs.max_steps):
        observed, reward, terminated, truncated, info = envs.step(best.actions(observed))
        assert info["allowed"].all()
        if not average or step >= 100:
            costs -= worth * reward
            time += info["duration"]
        worth *= info["discount"] * ~(terminated | truncated)
    return costs / time if average else costs


@pytest.mark.filterwarnings("error::UserWarning", "ignore::overhaul.OverhaulWarning")
@pytest.mark.parametrize("name", MODELS)
def test_gymnasium_accepts_it(name):
    check_env(load(name).env(), skip_render_check=True)


@pytest.mark.parametrize("name", MODELS)
def test_the_optimal_policy_earns_the_optimum(name):
    model = load(name)
    best = model.solve()

    costs = play(model, best, lanes=200)

    # Four standard errors, and what truncation leaves out.
    assert costs.mean() == pytest.approx(best.value, abs=4 * costs.std() / np.sqrt(len(costs)) + 1e-5 * best.value)


def test_a_plant_too_large_to_solve_earns_what_its_relaxation_says():
    model = overhaul.load("models/plant.yaml")
    check_env(model.env(), skip_render_check=True)
    found = model.solve("relaxation", time_limit=5)

    costs = play(model, found, lanes=40)

    assert costs.mean() == pytest.approx(
        found.value, abs=4 * costs.std() / np.sqrt(40) + found.upper_bound - found.value
    )
    with pytest.raises(overhaul.InputError, match="no cost for each state"):
        found.values(model.env().reset()[0])


def test_a_lane_repeats_the_single_environment_with_its_seed():
    model = load("system")
    env, envs = model.env(), model.vector_env(3)
    env.reset(seed=12)
    envs.reset(seed=10)
    env.action_space.seed(0)
    for _ in range(50):
        action = env.action_space.sample()
        one, many = env.step(action), envs.step(np.tile(action, (3, 1)))
        assert (one[0] == many[0][2]).all()
        assert one[1] == many[1][2]


def test_an_action_that_is_not_allowed_is_mended_and_marked():
    model = load("system")

    # A new pump cannot be replaced, only level 3 can be repaired, and the crew can take two.
    assert model.allowed([1, 2, 3, 2], [1, 2, 2, 1]).tolist() == [0, 0, 2, 1]
    assert model.allowed([4, 4, 4, 3], [1, 1, 1, 1]).tolist() == [1, 1, 0, 0]
    assert load("opportunistic").allowed([8, 0, 0, 0], [0, 0, 0, 1]).tolist() == [1, 0, 0, 1]
    env = model.env()
    _, info = env.reset(seed=1)
    assert [mask.tolist() for mask in info["action_mask"]] == [[1, 0, 0]] * 3 + [[1, 0]]
    _, reward, _, _, info = env.step([1, 0, 0, 0])
    assert (reward, info["allowed"], info["action"].tolist()) == (-2, False, [0, 0, 0, 0])
    with pytest.raises(overhaul.InputError, match="from 0 to 2"):
        env.step([3, 0, 0, 0])


@pytest.mark.parametrize("name", ["system", "inspection", "mdp", "chance-constrained"])
def test_an_action_drawn_through_the_mask_breaks_only_the_crew(name):
    env = load(name).env()
    _, info = env.reset(seed=3)
    env.action_space.seed(3)
    for _ in range(100):
        action = env.action_space.sample(mask=info["action_mask"])
        *_, info = env.step(action)
        assert info["allowed"] == (name != "system" or np.count_nonzero(action) <= 2)


def test_a_horizon_terminates_and_a_step_limit_truncates():
    timed, endless = load("horizon").env(), load("opportunistic").env(max_steps=12)
    timed.reset(seed=1)
    endless.reset(seed=1)

    assert [timed.step([1] * 4)[2:4] for _ in range(12)] == [(False, False)] * 11 + [(True, False)]
    assert [endless.step([1] * 4)[2:4] for _ in range(12)] == [(False, False)] * 11 + [(False, True)]
    with pytest.raises(gymnasium.error.ResetNeeded):
        timed.step([1] * 4)


def test_gymnasiums_vector_wrappers_take_it():
    envs = gymnasium.wrappers.vector.RecordEpisodeStatistics(load("horizon").vector_env(4))
    envs = gymnasium.wrappers.vector.DictInfoToList(envs)
    envs.reset(seed=1)

    *_, infos = [envs.step(np.ones((4, 4), dtype=int)) for _ in range(12)][-1]

    assert [info["episode"]["l"] for info in infos] == [12] * 4


def test_a_single_unit_has_no_environment():
    with pytest.raises(overhaul.InputError, match="no states and actions"):
        overhaul.load("models/bearings.yaml").env()


def test_an_environment_refuses_caps_which_a_solve_and_a_score_keep():
    model = overhaul.load("models/capped-pumps.yaml")
    with pytest.raises(overhaul.InputError, match="cannot take caps"):
        model.env()

    best = model.solve()
    idle = model.evaluate(np.zeros_like)

    assert best.caps[0]["value"] == pytest.approx(0.0125)
    assert best.actions([[1, 1, 1, 4]]).tolist() == [[0, 0, 0, 1]]
    assert not idle.meets_caps
    assert overhaul.load("models/capped-pumps.yaml", caps=None).env().reset(seed=1)[0].tolist() == [1, 1, 1, 1]
