"""Prints the steps a second of 1,000 environments of a model and of a single one, and an estimator's evaluations."""

import sys
import time

import numpy as np

import overhaul

SECONDS = 3


def steps_a_second(env, lanes):
    env.reset(seed=1)
    env.action_space.seed(1)
    actions = [env.action_space.sample() for _ in range(100)]
    rates = []
    for _ in range(3):
        started, steps = time.perf_counter(), 0
        while time.perf_counter() - started < SECONDS:
            env.step(actions[steps % len(actions)])
            steps += 1
        rates.append(lanes * steps / (time.perf_counter() - started))
    return np.median(rates)


def evaluations_a_second():
    rates = []
    for _ in range(3):
        problem = overhaul.load("models/gears-1.yaml").fitting()
        shape = (1000, 2, problem.modes, problem.modes)
        batch = np.sort(np.sort(np.random.default_rng(1).integers(1, problem.max_rate + 1, shape), axis=2), axis=3)
        started = time.perf_counter()
        scored = sum(np.isfinite(problem.errors(batch)).sum() for _ in range(300))
        rates.append(scored / (time.perf_counter() - started))
    return np.median(rates)


model = overhaul.load(sys.argv[1])
print(steps_a_second(model.vector_env(1000), 1000), steps_a_second(model.env(), 1), evaluations_a_second())
