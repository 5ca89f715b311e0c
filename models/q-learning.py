import numpy as np

import overhaul


def learn(model, steps=4000, lanes=2000):
    """Trains a table of Q-values on many histories at once, and returns its greedy policy."""
    envs = model.vector_env(lanes)
    space, choices = envs.single_observation_space, envs.single_action_space.nvec
    actions = np.array(list(np.ndindex(*choices)))
    states = np.array(list(np.ndindex(*space.nvec))) + space.start
    legal = np.stack([(model.allowed(states, np.tile(a, (len(states), 1))) == a).all(axis=1) for a in actions], axis=1)
    q, visits = np.where(legal, 0.0, -np.inf), np.zeros(legal.shape)
    random = np.random.default_rng(1)

    def row(observed):
        return np.ravel_multi_index((observed - space.start).T, space.nvec)

    now, restarting = row(envs.reset(seed=1)[0]), np.zeros(lanes, dtype=bool)
    for _ in range(steps):
        any_legal = (random.random((lanes, len(actions))) * legal[now]).argmax(axis=1)
        chosen = np.where(random.random(lanes) < 0.2, any_legal, q[now].argmax(axis=1))
        observed, reward, terminated, truncated, info = envs.step(actions[chosen])
        target = reward + info["discount"] * q[row(observed)].max(axis=1)
        pair = now[~restarting], chosen[~restarting]  # a step that restarts a history teaches nothing
        visits[pair] += 1
        q[pair] += (target[~restarting] - q[pair]) / visits[pair] ** 0.6
        now, restarting = row(observed), terminated | truncated
    return lambda observed: actions[q[row(observed)].argmax(axis=1)]


engine = overhaul.load("models/engine.yaml")
score = engine.evaluate(learn(engine))
print(f"The learner costs exactly {score.value:.4f}, which is {score.gap:.2%} above the optimum.")
for loss in score.losses[:3]:
    print(f"In {loss['state']} it would {loss['action']}, but should {loss['best_action']}.")

print(overhaul.study("models/studies/own-policy.yaml", policies={"q-learning": learn}, out="out/q-learning"))
