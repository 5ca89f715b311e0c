"""Java runs in a process of its own, which must be safe beside other libraries, forks, threads and Ctrl-C."""

import copy
import functools
import multiprocessing
import os
import pickle
import shutil
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import gymnasium
import numpy as np
import pytest
from test_model import ENGINE, age_seven

import overhaul
from overhaul import _process

SLOW = "models/k-out-of-n/imprl-2-of-5.yaml"


def python(script, **variables):
    return subprocess.run(
        [sys.executable, "-c", script],
        capture_output=True,
        text=True,
        timeout=60,
        check=False,
        env={**os.environ, **variables},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


def alive(pid):
    try:
        return "zombie" not in Path(f"/proc/{pid}/status").read_text()
    except OSError:
        return False


def test_other_libraries_with_their_own_protobuf_and_solvers_do_no_harm():
    run = python(f"""
import pandas, pyarrow.orc, overhaul
print(overhaul.load({ENGINE!r}).solve("lp").status)
import highspy
print(highspy.Highs().getNumCol())
print(overhaul.fit("lifetimes", pandas.read_csv("models/bearings.csv"), distribution="weibull").shape > 1)
""")

    assert (run.stdout.split(), run.stderr) == (["optimal", "0", "True"], "")


def test_paths_lead_from_pythons_working_folder(tmp_path, monkeypatch):
    overhaul.load(ENGINE)
    fields = {"kind": "mdp", "discount": 0.5, "transitions": "table.csv"}
    models = []
    for name, cost in ("first", 1), ("second", 10):
        (tmp_path / name).mkdir()
        monkeypatch.chdir(tmp_path / name)
        Path("table.csv").write_text(f"state,action,next_state,probability,cost\na,stay,a,1,{cost}\n")
        models.append(overhaul.load(fields))
    Path("rule.yaml").write_text("also: 7\n")
    study = {"models": ["engine.yaml"], "methods": ["failed-only"]}
    shutil.copy(overhaul.example("engine").path, ".")
    shutil.copy(overhaul.example("engine").path.with_name("bearings.csv"), ".")

    models[0].compare(out="report")
    overhaul.fit("lifetimes", "bearings.csv", out="fitted")

    assert [overhaul.load(model.fields).solve().value for model in models] == pytest.approx([2, 20])
    assert overhaul.load("engine.yaml").evaluate("rule.yaml").value == pytest.approx(32.452865)
    assert overhaul.study(study).runs[0]["model"] == "engine.yaml"
    assert all(Path(folder, "result.json").is_file() for folder in ("report", "fitted", "out/study"))


def test_a_result_names_a_table_as_the_user_did():
    run = python('import overhaul; print(overhaul.load("models/machine.yaml").solve().reading["file"])')

    assert run.stdout == "models/machine.csv\n"


def ask(model, best, score, folder, cost):
    written = score.write(folder / str(cost))
    return overhaul.load(model, setup_cost=cost).solve().value, best.actions([8, 7, 0, 0]).tolist(), len(written)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_a_pool_takes_models_and_results(method, tmp_path):
    model = overhaul.load(ENGINE, setup_cost=20)
    question = functools.partial(ask, model, model.solve(), model.evaluate(age_seven))

    with multiprocessing.get_context(method).Pool(2) as pool:
        answers = pool.map_async(functools.partial(question, tmp_path / "there"), range(12)).get(200)

    assert answers == [question(tmp_path / "here", cost) for cost in range(12)]


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_gymnasium_steps_environments_in_other_processes(method):
    model = overhaul.load("models/station.yaml")
    theirs, ours = gymnasium.vector.AsyncVectorEnv([model.env] * 2, context=method), model.vector_env(2)
    histories = []
    for envs in theirs, ours:
        envs.reset(seed=4)
        histories.append([envs.step(np.zeros((2, 4), dtype=int))[0].tolist() for _ in range(40)])
        envs.close()

    assert histories[0] == histories[1]


def test_a_forked_child_goes_on_with_what_its_parent_had():
    run = python(f"""
import os, overhaul
model = overhaul.load({ENGINE!r})
best, env = model.solve(), model.env()
env.reset(seed=1, options={{"state": [8, 7, 0, 0]}})
if os.fork():
    os.wait()
print(best.values([0, 0, 0, 0]) == best.value, env.step([0, 0, 0, 0])[4]["action"].tolist(), flush=True)
""")

    assert (run.stdout, run.stderr) == ("True [1, 0, 0, 0]\n" * 2, "")


def test_a_pickle_is_the_model_that_was_loaded_or_else_is_refused(tmp_path):
    for name in "machine.yaml", "machine.csv":
        shutil.copy(Path("models", name), tmp_path)
    model = overhaul.load(tmp_path / "machine.yaml")
    kept = pickle.dumps(model)
    (tmp_path / "machine.yaml").unlink()

    assert pickle.loads(kept).solve().value == model.solve().value
    with (tmp_path / "machine.csv").open("a") as table:
        table.write("\n")
    with pytest.raises(overhaul.InputError, match=r"machine\.csv: it has changed"):
        pickle.loads(kept).solve()


def test_a_copy_of_an_environment_is_on_its_own():
    env = overhaul.load(ENGINE).env()
    env.reset(seed=1, options={"state": [8, 8, 0, 0]})

    assert copy.deepcopy(env).step([0] * 4)[4]["action"].tolist() == [1, 1, 0, 0]
    assert env.step([0] * 4)[4]["action"].tolist() == [1, 1, 0, 0]


def test_a_users_code_runs_on_the_callers_thread(tmp_path):
    threads = set()

    def policy(ages):
        threads.add(threading.get_ident())
        return age_seven(ages)

    def work(cost):
        return overhaul.load(ENGINE, setup_cost=cost).evaluate(age_seven).value

    overhaul.load(ENGINE).evaluate(policy)
    overhaul.study({"models": [ENGINE], "methods": ["failed-only"]}, {"mine": lambda model: policy}, tmp_path)
    with ThreadPoolExecutor(4) as pool:
        side_by_side = list(pool.map(work, range(12)))

    assert threads == {threading.get_ident()}
    assert side_by_side == [work(cost) for cost in range(12)]


def test_a_call_fails_if_java_dies_and_the_next_starts_another():
    model, slow = overhaul.load(ENGINE), overhaul.load(SLOW)
    best = model.solve()
    threading.Timer(0.5, _process.running().java.kill).start()

    with pytest.raises(overhaul.OverhaulError, match="Java process has ended"):
        slow.solve(time_limit=600)
    assert best.values([0, 0, 0, 0]) == model.solve().value


def test_no_call_fails_if_java_dies_between_two():
    env = overhaul.load(ENGINE).env()
    env.reset(seed=1, options={"state": [8, 0, 0, 0]})
    java = _process.running().java
    os.kill(java.pid, signal.SIGKILL)
    os.waitid(os.P_PID, java.pid, os.WEXITED | os.WNOWAIT)

    assert env.step([0] * 4)[4]["action"].tolist() == [1, 0, 0, 0]


def test_a_java_that_cannot_start_says_why():
    run = python(f"import overhaul; overhaul.load({ENGINE!r})", JAVA_OPTS="-Xno-such-option")

    assert "Unrecognized option: -Xno-such-option" in run.stderr


def test_what_java_prints_does_not_disturb_the_answers():
    run = python(f"import overhaul; print(overhaul.load({ENGINE!r}).solve().status)", JAVA_OPTS="-verbose:class")

    assert run.stdout == "optimal\n"


def test_ctrl_c_stops_a_solve_and_leaves_nothing_running():
    run = python(f"""
import os, signal, subprocess, threading, overhaul
from overhaul import _process
model = overhaul.load({SLOW!r})
java = _process.running().java
threading.Timer(2, os.kill, [os.getpid(), signal.SIGINT]).start()
try:
    model.solve(time_limit=600)
except KeyboardInterrupt:
    stacks = subprocess.check_output([os.path.join(os.path.dirname(java.args[0]), "jstack"), str(java.pid)], text=True)
    print([line for line in stacks.splitlines() if "at overhaul." in line and "overhaul.python" not in line])
    print(overhaul.load("models/machine.yaml").solve().status, _process.running().java is java)
""")

    assert run.stdout.split() == ["[]", "optimal", "True"]


def test_ctrl_c_between_any_two_steps_leaves_the_pipes_in_order():
    run = python("""
import random, signal, overhaul
from overhaul import _process
model = overhaul.load("models/station.yaml")
envs, java = model.vector_env(50), _process.running().java
envs.reset(seed=1)
signal.signal(signal.SIGALRM, signal.default_int_handler)
for _ in range(300):
    try:
        signal.setitimer(signal.ITIMER_REAL, random.uniform(1e-4, 2e-3))
        while True:
            envs.step([[0] * 4] * 50)
    except KeyboardInterrupt:
        assert model.allowed([4, 4, 4, 3], [1, 1, 1, 1]).tolist() == [1, 1, 0, 0]
print(_process.running().java is java)
""")

    assert (run.stdout, run.stderr) == ("True\n", "")


@pytest.mark.parametrize("ending", ["pass", "1 / 0", "os.kill(os.getpid(), signal.SIGKILL)"])
def test_java_ends_with_the_interpreter_even_while_it_works_and_a_child_lives(ending):
    run = python(f"""
import os, signal, threading, time, overhaul
from overhaul import _process
model = overhaul.load({SLOW!r})
threading.Thread(target=model.solve, kwargs={{"time_limit": 600}}, daemon=True).start()
time.sleep(0.5)
child = os.fork()
if not child:
    os.closerange(0, 3)
    time.sleep(60)
    os._exit(0)
print(_process.running().java.pid, child, flush=True)
{ending}
""")
    java, child = map(int, run.stdout.split())
    patience = time.monotonic() + 30
    while alive(java) and time.monotonic() < patience:
        time.sleep(0.1)

    assert (alive(java), alive(child)) == (False, True)
    os.kill(child, signal.SIGKILL)
