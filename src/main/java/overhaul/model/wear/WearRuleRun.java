package overhaul.model.wear;

import java.util.SplittableRandom;
import overhaul.model.Logbook;
import overhaul.model.Thresholds;
import overhaul.simulation.Trajectory;

/** Two parts under a rule, from one stop to the next. A stream for each stop keeps similar rules in step. */
final class WearRuleRun implements Trajectory {
    private final WearModel model;
    private final Logbook logbook;
    private final WearPath wear;
    private final SplittableRandom seeds;
    private final int firstStop;
    private final int secondStop;
    private final int[] levels = new int[2];
    private final int[] replace = new int[2];
    private double duration;

    WearRuleRun(WearModel model, Gains gains, Thresholds rule, long seed) {
        this.model = model;
        logbook = new Logbook(rule);
        wear = new WearPath(gains);
        seeds = new SplittableRandom(seed);
        firstStop = rule.stopLevel(0);
        secondStop = rule.stopLevel(1);
    }

    @Override
    public double step() {
        levels[0] = wear.first;
        levels[1] = wear.second;
        logbook.decide(levels, replace);
        logbook.record(part -> replace[part] > 0);
        int replaced = Thresholds.set(replace);
        wear.renew(replaced);
        SplittableRandom random = seeds.split();
        double left = called() ? 1 : logbook.periodsLeft();
        duration = 0;
        do {
            duration += wear.advance(random, left - duration);
        } while (duration < left && !called());
        logbook.pass(duration);
        return model.cost(replaced, levels[0] + 1, levels[1] + 1);
    }

    private boolean called() {
        return wear.first >= firstStop || wear.second >= secondStop;
    }

    @Override
    public double duration() {
        return duration;
    }
}
