import json
import re
import subprocess
import sys
import time
from pathlib import Path

import pytest
from test_model import age_seven

import overhaul


@pytest.fixture
def study(tmp_path):
    fields = {
        "models": [str(Path("models/engine.yaml").resolve())],
        "vary": {"setup_cost": [0, 1, 2]},
        "methods": ["failed-only"],
    }
    file = tmp_path / "study.json"
    file.write_text(json.dumps(fields))
    return lambda **options: overhaul.study(file, out=tmp_path / "out", **options)


def runs_of(result, method):
    return {run["setup_cost"]: run for run in result.runs if run["method"] == method}


def test_each_model_gets_its_own_policy(study):
    result = study(policies={"mine": lambda model: age_seven, "best": lambda model: model.solve().actions})

    assert round(runs_of(result, "mine")[0]["value"], 6) == 32.452865
    assert all(run["gap"] < 2e-6 and run["seconds_per_decision"] > 0 for run in runs_of(result, "best").values())
    assert len(result.runs) == 9


def test_a_policy_that_crashes_or_stalls_is_a_failed_run(study):
    def stall(ages):
        while True:
            pass

    def make(model):
        return [age_seven, lambda ages: ages.missing, stall][model.fields["setup_cost"]]

    with pytest.warns(overhaul.OverhaulWarning, match="2 runs failed"):
        runs = runs_of(study(policies={"mine": make}, reply_limit=3), "mine")

    assert [run["status"] for run in runs.values()] == ["feasible", "failed", "failed"]
    assert "AttributeError" in runs[1]["note"]
    assert "no answer in 3 s" in runs[2]["note"]


def test_a_policy_that_waits_is_given_up_too(study):
    with pytest.warns(overhaul.OverhaulWarning, match="3 runs failed"):
        runs = runs_of(study(policies={"mine": lambda model: time.sleep(1000)}, reply_limit=0.2), "mine")

    assert all("no answer in 0.2 s" in run["note"] for run in runs.values())


def test_a_learner_gets_each_seed(tmp_path):
    seeds = []

    def learn(model, seed=None):
        seeds.append(seed)
        return age_seven

    fields = {"models": ["models/engine.yaml"], "methods": ["failed-only"], "seeds": 3}
    overhaul.study(fields, policies={"mine": learn}, out=tmp_path, seed=5)

    assert sorted(seeds) == [5, 6, 7]


def test_a_policy_is_only_resumed_under_the_same_version(study):
    made = []

    def make(model):
        made.append(model)
        return age_seven

    counts = []
    for versions in {}, {}, {"mine": "1"}, {"mine": "1"}, {"mine": "2"}:
        study(policies={"mine": make}, versions=versions)
        counts.append(len(made))

    assert counts == [3, 6, 9, 9, 12]


def test_the_manuals_example_learns_a_good_policy(tmp_path):
    (tmp_path / "models").symlink_to(Path("models").resolve())

    run = subprocess.run(
        [sys.executable, "models/q-learning.py"], cwd=tmp_path, capture_output=True, text=True, check=True
    )

    assert len(Path("models/q-learning.py").read_text().splitlines()) < 50
    assert 0 < float(re.search(r"([\d.]+)% above", run.stdout)[1]) < 5
    assert "On 1 model in 6 settings, q-learning loses" in run.stdout
