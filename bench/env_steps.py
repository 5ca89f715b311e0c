"""Prints the steps a second of 1,000 environments of a model under random actions, and then of a single one."""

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


model = overhaul.load(sys.argv[1])
print(steps_a_second(model.vector_env(1000), 1000), steps_a_second(model.env(), 1))
