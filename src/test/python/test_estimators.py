import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import overhaul


def constants(problem, seed):
    pairs = np.array(list(np.ndindex(problem.max_rate, problem.max_rate))) + 1
    return problem.errors(np.broadcast_to(pairs[:, :, None, None], (len(pairs), 2, problem.modes, problem.modes)))


def test_a_problem_scores_the_papers_tables_and_no_others():
    problem = overhaul.load("models/gears.yaml").fitting()
    paper = np.array([part["rates"] for part in overhaul.load("models/gears-rates.yaml").fields["parts"]])

    assert (problem.modes, problem.max_rate, problem.monotone) == (10, 14, True)
    assert problem.errors([paper, paper.astype(float)]).tolist() == [1, 1]
    assert problem.errors(np.asfortranarray([paper, paper])).tolist() == [1, 1]
    assert np.isnan(problem.errors([paper[:, ::-1], paper + 0.5, paper + 2**32, paper * np.nan])).all()
    with pytest.raises(overhaul.InputError, match=r"\(k, 2, 10, 10\)"):
        problem.errors(paper[0])


def test_a_function_or_a_name_estimates():
    gears = overhaul.load("models/gears.yaml", **{"estimate.warm_start": False})

    own, mip = gears.estimate(constants), gears.estimate("mip")

    assert (own.method, own.objective, own.evaluations) == ("constants", 169, 196)
    assert (mip.status, mip.objective, mip.warm_start) == ("optimal", 0, False)
    with pytest.raises(ZeroDivisionError):
        gears.estimate(lambda problem, seed: 1 / 0)


def test_an_estimator_that_fails_does_not_end_a_study(tmp_path):
    study = {"models": ["models/gears.yaml"], "methods": ["annealing"]}

    with pytest.warns(overhaul.OverhaulWarning, match="ZeroDivisionError"):
        result = overhaul.study(study, estimators={"a": constants, "b": lambda problem, seed: 1 / 0}, out=tmp_path)

    assert [(run["model"], run["method"], run["value"]) for run in result.runs] == [
        ("models/gears.yaml", method, value) for method, value in [("annealing", 0), ("a", 169), ("b", None)]
    ]


def test_the_manuals_tabu_search(tmp_path):
    (tmp_path / "models").symlink_to(Path("models").resolve())

    run = subprocess.run([sys.executable, "models/tabu.py"], cwd=tmp_path, capture_output=True, text=True, check=True)

    assert len(Path("models/tabu.py").read_text().splitlines()) < 40
    assert "The method tabu reaches the best known error" in run.stdout
    assert (tmp_path / "out/tabu/runs.csv").read_text().count(",tabu,") == 16
