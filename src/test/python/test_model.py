import json
import os
import shlex
import subprocess
import sys
import traceback
from pathlib import Path

import numpy as np
import pytest

import overhaul

ENGINE = "models/engine.yaml"


def age_seven(ages):
    return (ages == 8).any(axis=1, keepdims=True) & (ages >= 7)


def command_line(*arguments):
    return subprocess.run([sys.executable, "-m", "overhaul", *arguments], capture_output=True, text=True, check=False)


def test_the_tutorials_rule_scores_the_same_as_a_function_and_as_a_rule():
    model = overhaul.load(ENGINE)

    for policy in age_seven, {"also": 7}, "{also: 7}":
        score = model.evaluate(policy)
        assert (round(score.value, 6), score.half_width) == (32.452865, 0)


def test_the_published_thresholds_agree_with_their_exact_cost():
    def thresholds(levels):
        limits = np.array([2] + [3] * 10)
        return np.where(levels == 4, replace, np.where(levels >= limits, repair, 0))

    model = overhaul.load("models/nguyen-11.yaml")
    replace, repair = ([names.index(name) for names in model.action_names.values()] for name in ("replace", "repair"))

    score = model.evaluate(thresholds)

    assert 0 < score.half_width < 0.01 * score.value
    assert score.value == pytest.approx(348.647, abs=score.half_width)


def test_a_result_is_the_command_lines():
    best = overhaul.load(ENGINE, setup_cost=np.int64(2)).solve()
    printed = json.loads(command_line("solve", ENGINE, "--set", "setup_cost=2", "--json").stdout)

    assert {**best.fields, "seconds": 0} == {**printed, "seconds": 0}


def test_a_model_goes_to_a_dict_and_back(tmp_path, monkeypatch):
    model = overhaul.load("models/machine.yaml")
    fields = model.fields
    monkeypatch.chdir(tmp_path)

    assert overhaul.load(fields).solve().value == model.solve().value


@pytest.mark.parametrize("file", [ENGINE, "models/station.yaml", "models/machine.yaml", "models/gears-rates.yaml"])
def test_the_optimal_actions_lose_nothing_and_have_the_least_q_value(file):
    model = overhaul.load(file)
    best = model.solve()
    envs = model.vector_env(20)
    start, _ = envs.reset(seed=1)
    states = [envs.step(best.actions(start) * 0)[0] for _ in range(6)][-1]

    assert model.evaluate(best.actions).gap == pytest.approx(0, abs=2e-6)
    assert best.values(start[0]) == best.value
    for state, action, value in zip(states, best.actions(states), best.values(states), strict=True):
        q = best.q(state)
        assert q[tuple(np.atleast_1d(action))] == q.min() == value


def test_q_values_obey_bellmans_equation():
    best = overhaul.load("models/gears-rates.yaml").solve()
    env = overhaul.load("models/gears-rates.yaml").env()
    state, _ = env.reset(seed=1)
    for action in [0, 0], [0, 0], [1, 0], [0, 1], [1, 1]:
        after, reward, _, _, info = env.step(action)
        assert best.q(state)[tuple(action)] == pytest.approx(info["discount"] * best.values(after) - reward, rel=1e-5)
        state = after


def test_a_hidden_models_q_values_are_least_at_its_action():
    model = overhaul.load("src/test/resources/trials/hidden/count-crew-mixed.yaml")
    best = model.solve()
    belief, _ = model.env().reset()

    q = best.q(belief)

    assert q[tuple(best.actions(belief))] == pytest.approx(184.267289) == q.min()
    assert q[1, 1, 0] == np.inf


def test_a_policy_for_a_horizon_is_given_the_periods():
    model = overhaul.load(ENGINE, horizon=9, setup_cost=20)
    best = model.solve()

    assert model.evaluate(best.actions).value == pytest.approx(best.value)
    assert best.actions([[8, 7, 7, 7]] * 2, periods=[0, 8]).tolist() == [[1, 1, 1, 1], [1, 0, 0, 0]]
    with pytest.raises(overhaul.InputError, match="has a horizon"):
        best.actions([0, 0, 0, 0])


def test_a_second_argument_with_a_default_is_left_alone():
    model = overhaul.load(ENGINE, horizon=9)
    seen = []

    def policy(ages, deterministic=True):
        seen.append(deterministic)
        return ages == 8

    timed = model.evaluate(lambda ages, periods: (ages == 8) & (periods[:, None] < 9))

    assert model.evaluate(policy).value == timed.value
    assert all(each is True for each in seen)


def test_a_policy_can_get_the_names_of_a_tables_states():
    model = overhaul.load("models/machine.yaml")
    best = model.solve()
    table = dict(zip(model.state_names, best.actions(model.state_names), strict=True))

    assert model.evaluate(lambda names: [table[name] for name in names], names=True).gap == pytest.approx(0, abs=2e-6)
    with pytest.raises(overhaul.InputError, match="only the states of an mdp"):
        overhaul.load(ENGINE).evaluate(age_seven, names=True)


def test_the_examples_and_the_version_come_with_the_package(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    dearer = overhaul.load(overhaul.example("engine"), setup_cost=2)
    example = shlex.split(command_line("solve", "--help").stdout.splitlines()[-1])

    assert dearer.solve().value == overhaul.example("engine", setup_cost=2).solve().value
    assert overhaul.example("spares").kind == "factored"
    assert overhaul.example("gears-rates").path == Path(example[2])
    assert json.loads(command_line(*example[1:]).stdout)["status"] == "optimal"
    assert command_line("--version").stdout.split() == ["overhaul", overhaul.__version__]
    with pytest.raises(overhaul.InputError, match=r"The examples are .* gears,"):
        overhaul.example("gear")


def test_the_command_opens_any_name_in_the_c_locale(tmp_path, monkeypatch):
    file = tmp_path / "moteur-é.yaml"
    file.write_text(Path(ENGINE).read_text())
    monkeypatch.setenv("LC_ALL", "C")

    assert json.loads(command_line("solve", file, "--json").stdout)["status"] == "optimal"


def test_a_tables_states_and_actions_may_be_names():
    model = overhaul.load("models/machine.yaml")
    best = model.solve()
    (names,) = model.action_names.values()

    assert best.values(model.state_names).tolist() == best.values(np.arange(len(model.state_names))).tolist()
    assert model.evaluate(lambda states: np.array(names)[best.actions(states)]).gap == pytest.approx(0, abs=2e-6)


def test_bad_input_has_the_command_lines_message_and_no_java_trace():
    with pytest.raises(overhaul.InputError) as refused:
        overhaul.load(ENGINE, setup_cost=-1)

    assert f"error: {refused.value}\n" == command_line("solve", ENGINE, "--set", "setup_cost=-1").stderr
    assert ".java" not in "".join(traceback.format_exception(refused.value))


@pytest.mark.parametrize(
    ("policy", "message"),
    [
        (lambda ages: ages * 0, "is not allowed there"),
        (lambda ages: ages * 0 + 2, "from 0 to 1"),
        (lambda ages: ages * 0 + 0.5, "whole numbers"),
        (lambda ages: ages[:, 0], "the shape"),
        (lambda ages: None, "the shape"),
        (7, "is no policy"),
    ],
)
def test_a_bad_policy_is_refused(policy, message):
    with pytest.raises(overhaul.InputError, match=message):
        overhaul.load(ENGINE).evaluate(policy)


@pytest.mark.parametrize("state", [[0, 0, 0], [0, 0, 0, 9], [0, 0, 0, -1], [0, 0, 0, 0.5], [0, 0, 0, np.nan], "new"])
def test_a_state_that_is_none_is_refused(state):
    with pytest.raises(overhaul.InputError):
        overhaul.load(ENGINE).solve().actions(state)


def test_a_policys_own_exception_comes_back():
    with pytest.raises(ZeroDivisionError):
        overhaul.load(ENGINE).evaluate(lambda ages: 1 // 0)


def test_a_fit_takes_a_file_or_columns():
    header, *rows = (line.split(",") for line in Path("models/bearings.csv").read_text().splitlines())
    columns = dict(zip(header, zip(*rows, strict=True), strict=True))

    fitted = overhaul.fit("lifetimes", "models/bearings.csv", distribution="weibull")

    assert overhaul.fit("lifetimes", columns, distribution="weibull").shape == fitted.shape > 1
    with pytest.raises(overhaul.InputError, match="'weibul' is not known"):
        overhaul.fit("lifetimes", columns, distribution="weibul")


def test_each_fit_takes_its_options_as_keywords():
    sites = overhaul.fit(
        "lifetimes", "models/gearboxes.csv", covariates=["site", "load"], at={"site": "mine", "load": 0.8}
    )
    causes = overhaul.fit("lifetimes", "models/relays.csv", by_cause=True, distribution="weibull")

    assert sites.coefficients["site=mine"] == pytest.approx(-0.6, abs=0.13)
    assert sites.at["site"] == "mine"
    assert causes.causes["surge"]["shape"] < 1 < causes.causes["wear"]["shape"]
    assert overhaul.fit("repairs", "models/compressors.csv").trend_p < 0.001
    assert overhaul.fit("ratings", "models/decks.csv").transitions[0][0] == pytest.approx(0.88, abs=0.03)


def test_a_forecast_takes_ages_as_columns():
    lifetime = {"distribution": "exponential", "scale": 10}
    model = overhaul.load({"kind": "age", "lifetime": lifetime, "failure_cost": 5, "preventive_cost": 1})

    result = model.forecast(7, ages={"asset": ["a", "b"], "age": [1.125, 3.0]}, rule={"every": 5}, step=3.5)

    assert result.failures == pytest.approx(1.4, rel=0.02)
    assert [span["planned"] for span in result.spans] == [0, 2]
    with pytest.raises(overhaul.InputError, match="ages"):
        model.forecast(7)


def test_a_comparison_is_written_and_shown_with_its_names_as_text(tmp_path):
    result = overhaul.load("models/machine.yaml", name="<script>x</script>").compare(out=tmp_path)

    assert json.loads((tmp_path / "result.json").read_text()) == result.fields
    assert "&lt;script&gt;x" in result._repr_html_()
    assert "<script" not in result._repr_html_()
    assert "Proof" in repr(result)


def test_a_missing_java_says_what_to_install(tmp_path):
    bare = {name: value for name, value in os.environ.items() if name != "JAVA_HOME"} | {"PATH": str(tmp_path)}
    script = f"import overhaul; overhaul.load({ENGINE!r})"

    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, env=bare, check=False)

    assert "JavaNotFoundError: No Java was found. Install a JDK of version 17" in run.stderr
