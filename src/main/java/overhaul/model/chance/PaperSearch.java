package overhaul.model.chance;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import org.apache.commons.math3.random.MersenneTwister;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.simulation.Driver;
import overhaul.simulation.Sample;
import overhaul.solver.Figure;

/**
 * The paper's heuristic: simulate a grid of threshold rules, keep those whose simulated risk is within the cap, take the
 * cheapest, and search more finely around it.
 */
final class PaperSearch {
    private static final int COARSE_STEPS = 8;
    private static final int REPLICATIONS = 10;

    /** The length of the paper's runs. */
    private static final int PERIODS = 1000;

    /** A rule with its simulated cost and risk. */
    record Trial(ThresholdRule rule, Figure cost, Figure risk) {}

    private final ChanceModel model;
    private final Run run;
    private final Map<ThresholdRule, Trial> trials = new LinkedHashMap<>();

    PaperSearch(ChanceModel model, Run run) {
        this.model = model;
        this.run = run;
    }

    int tried() {
        return trials.size();
    }

    /** Returns the pick, unless no rule looked safe enough. */
    Optional<Trial> run(Run deadline) {
        ThresholdGrid grid = new ThresholdGrid(model);
        int step = Math.max(1, grid.steps / COARSE_STEPS);
        for (double interval : model.intervals()) {
            simulate(grid.rules(interval, step), deadline);
        }
        while (step > 1 && pick().isPresent()) {
            step = (step + 1) / 2;
            simulate(grid.around(pick().orElseThrow().rule(), step), deadline);
        }
        return pick();
    }

    private Optional<Trial> pick() {
        return trials.values().stream()
                .filter(trial -> model.allows(trial.risk().value()))
                .min(Comparator.comparingDouble(trial -> trial.cost().value()));
    }

    private void simulate(List<ThresholdRule> rules, Run deadline) {
        List<ThresholdRule> fresh = Lists.filter(rules, rule -> !trials.containsKey(rule));
        run.workers()
                .mapUntil(deadline, 1, fresh.size(), i -> simulate(fresh.get(i)))
                .forEach(done -> trials.put(done.rule(), done));
    }

    private Trial simulate(ThresholdRule rule) {
        ChanceSimulator.Decider decider =
                (unit, jumps, draw) -> rule.actionOn(model.units().get(unit), jumps[unit]);
        LongFunction<ChanceSimulator> start =
                seed -> new ChanceSimulator(model, rule.interval(), decider, new MersenneTwister(seed));
        SplittableRandom random = new SplittableRandom(run.seed());
        List<ChanceSimulator> paths = random.longs(REPLICATIONS).mapToObj(start).toList();
        Driver driver = new Driver(
                Criterion.average(), new Driver.Span(ChanceSimulator.WARM_UP, PERIODS, worth -> worth, true), run);
        String method = REPLICATIONS + " runs of " + Text.count(PERIODS, "period");
        Figure cost = Sample.of(paths, path -> driver.batch(() -> path)).simulation(method);
        return new Trial(rule, cost, Sample.of(paths, ChanceSimulator::meanRisk).simulation(method));
    }
}
