"""Solves a model with an installed QuantEcon and prints its value, its solve time in seconds and its version.

usage: quantecon_peer.py MODEL EPSILON

MODEL is a discounted `opportunistic` model file, or the binary table that the benchmarks write.
"""
import functools
import sys
import time

import numpy as np
import quantecon
import scipy.sparse as sparse
import yaml


def moves(component):
    if "transitions" in component:
        return np.array(component["transitions"], dtype=float)
    limit = component["age_limit"]
    hazard = np.append(np.broadcast_to(component["hazard"], limit - 1), [1, 1])
    matrix = np.diag(1 - hazard[:-1], 1)
    matrix[:, -1] += hazard
    return matrix


def opportunistic(path):
    with open(path, encoding="utf-8") as file:
        model = yaml.safe_load(file)
    parts = model["components"]
    names = [part["name"] for part in parts]
    matrices = [moves(part) for part in parts]
    shape = [len(matrix) for matrix in matrices]
    levels = np.indices(shape, dtype=np.int8).reshape(len(shape), -1)
    failed = levels == np.array(shape)[:, None] - 1
    down = (~failed).sum(axis=0) < model.get("needed", len(parts))
    # Where failing costs nothing extra, replacing with no failure never pays, so the peer is spared those actions.
    spared = not model.get("system_failure_cost") and all("corrective_cost" not in part for part in parts)

    def removed(i):
        return {i}.union(*(removed(names.index(name)) for name in parts[i].get("behind", [])))

    states, actions, costs, posts = [], [], [], []
    for action in range(1 << len(parts)):
        chosen = np.array([action >> i & 1 for i in range(len(parts))], dtype=bool)
        allowed = failed.any(axis=0) if spared and action else np.ones(levels.shape[1], dtype=bool)
        if model.get("replace_failed", "required") == "required":
            allowed &= ~failed[~chosen].any(axis=0)
        cost = down * float(model.get("system_failure_cost", 0)) + model.get("setup_cost", 0) * (action > 0)
        for i in np.flatnonzero(chosen):
            cost += np.where(failed[i], parts[i].get("corrective_cost", parts[i]["cost"]), parts[i]["cost"])
        cost += sum(parts[i].get("removal_cost", 0) for i in set().union(*map(removed, np.flatnonzero(chosen))))
        states.append(np.flatnonzero(allowed))
        actions.append(np.full(allowed.sum(), action))
        costs.append(cost[allowed])
        posts.append(np.ravel_multi_index(levels[:, allowed] * ~chosen[:, None], shape))
    order = np.argsort(np.concatenate(states), kind="stable")
    states, actions, costs, posts = (np.concatenate(each)[order] for each in (states, actions, costs, posts))
    kernel = functools.reduce(lambda a, b: sparse.kron(a, b, format="csr"), map(sparse.csr_matrix, matrices))
    return quantecon.markov.DiscreteDP(-costs, kernel[posts], model["discount"], states, actions)


def table(path):
    numbers = np.fromfile(path, dtype=">f8").astype(float)
    states, actions, successors = numbers[:3].astype(int)
    rows = numbers[4:].reshape(states * actions, 1 + 2 * successors)
    starts = np.arange(len(rows) + 1) * successors
    kernel = sparse.csr_matrix((rows[:, 2::2].ravel(), rows[:, 1::2].ravel().astype(np.int32), starts), (len(rows), states))
    pairs = np.arange(len(rows))
    return quantecon.markov.DiscreteDP(-rows[:, 0], kernel, numbers[3], pairs // actions, pairs % actions)


def solve(process, epsilon):
    started = time.perf_counter()
    result = process.solve("modified_policy_iteration", epsilon=epsilon, max_iter=10_000)
    return time.perf_counter() - started, -result.v[0]


if __name__ == "__main__":
    # A tiny solve compiles its kernels, so that the timed ones are warm.
    solve(quantecon.markov.DiscreteDP([0.0], sparse.csr_matrix([[1.0]]), 0.9, [0], [0]), 1e-3)
    process = (opportunistic if sys.argv[1].endswith(".yaml") else table)(sys.argv[1])
    seconds, value = min(solve(process, float(sys.argv[2])) for _ in range(2))
    print(value, seconds, quantecon.__version__)
