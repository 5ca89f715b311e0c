package overhaul.estimate;

import overhaul.run.Run;

/** The best tables in which each part has one rate, from which an exact method starts when it has no help. */
final class ConstantRates {
    private ConstantRates() {}

    // Under constant rates the parts do not affect each other, and only the length of a life matters.
    static int[] best(FitProblem problem) {
        Replay replay = new Replay(problem);
        Incumbent best = new Incumbent(problem.floor, Run.unlimited());
        int[] candidate = problem.constant();
        for (int part = 0; part < 2; part++) {
            int wear = problem.limit(part) - 1;
            for (int rate = 1, life = Integer.MAX_VALUE; rate <= problem.maxRate && life > 1; rate++) {
                if ((wear + rate - 1) / rate < life) {
                    life = (wear + rate - 1) / rate;
                    for (int variable = part; variable < problem.rates; variable += 2) {
                        candidate[variable] = rate;
                    }
                    replay.settleStarts(candidate);
                    best.offer(candidate, replay.error(candidate, best.error()), 0);
                }
            }
            candidate = best.candidate().clone();
        }
        return candidate;
    }
}
