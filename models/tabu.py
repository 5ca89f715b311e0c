import numpy as np

import overhaul


def tabu(problem, seed):
    """Takes the best move of one rate by 1, and then leaves that rate alone for some steps."""
    random = np.random.default_rng(seed)
    shape = (2, problem.modes, problem.modes)
    rates = np.sort(np.sort(random.integers(1, problem.max_rate + 1, shape), axis=1), axis=2).ravel()
    part, row, column = np.indices(shape).reshape(3, -1)
    later = (part[:, None] == part) & (row[:, None] <= row) & (column[:, None] <= column)
    banned_until, step = np.zeros(rates.size), 0
    while problem.open:
        # A move pushes the rates beyond it, so that both tables stay monotone.
        up = np.where(later, np.maximum(rates, rates[:, None] + 1), rates)
        down = np.where(later.T, np.minimum(rates, rates[:, None] - 1), rates)
        moves = np.concatenate([up, down]).clip(1, problem.max_rate)
        errors = problem.errors(moves.reshape(-1, *shape)) + random.random(len(moves))
        best = np.where(np.tile(banned_until > step, 2), np.inf, errors).argmin()
        rates, step = moves[best], step + 1
        banned_until[best % rates.size] = step + random.integers(5, 30)


study = {
    "name": "Tabu search against annealing",
    "models": ["models/gears.yaml", "models/gears-1.yaml"],
    "families": [{"kind": "planted-log", "count": 6, "size": 10, "records": 60, "states": 10}],
    "methods": ["annealing", "annealing-paper"],
    "seeds": 2,
    "budget": {"evaluations": 200_000},
}
print(overhaul.study(study, estimators={"tabu": tabu}, out="out/tabu"))
