package overhaul.model.lifetimes;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import overhaul.arena.Dimension;
import overhaul.fit.LifeCurve;
import overhaul.fit.LifeData;
import overhaul.fit.Lifetime;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.OpportunisticSimulator;
import overhaul.plant.Plant;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.simulation.Dearest;
import overhaul.simulation.Dice;
import overhaul.simulation.Subject;
import overhaul.simulation.Trajectory;

/** The parts of a {@link LifetimeModel} in continuous time: their lifetimes, what their data allow, and their prices. */
final class Lives {
    /** A part that outlasts so many decisions hardly bears on their cost. */
    private static final double LONGEST_CYCLE = 1000;

    final List<LifeCurve> curves;
    final Optional<LoggedStops> log;

    private final LifetimeModel source;
    private final List<Component> parts;
    private final Plant.Charge charge;

    Lives(LifetimeModel source) {
        this.source = source;
        parts = source.frame().components();
        charge = OpportunisticSimulator.charge(source.frame());
        curves = Lists.map(
                parts,
                part -> LifeCurve.of(Objects.requireNonNull(source.lifetimes().get(part.name()))));
        log = source.history()
                .map(history -> new LoggedStops(history, Lists.map(parts, Component::name), source.labels()));
    }

    String title(int part) {
        return Dimension.title(parts.get(part).name());
    }

    boolean fittedToLog(int part) {
        return log.flatMap(stops -> data(part)
                        .filter(own -> own.source().equals(stops.history.source())
                                && own.conditions().isEmpty()
                                && own.lifetime().plain()))
                .isPresent();
    }

    Optional<LifeData> data(int part) {
        return Optional.ofNullable(source.data().get(parts.get(part).name()));
    }

    /** Returns the data's own curves, and the given lifetime of a part that has no data. */
    List<LifeCurve> observed() {
        Function<LifeData, LifeCurve> observed = own -> LifeCurve.observed(own.lives(), own.lifetime());
        return Lists.indexed(parts.size(), i -> data(i).map(observed).orElse(curves.get(i)));
    }

    /** Returns the parts as the sampler takes them, given the longest time between two decisions. */
    Subject<?> subject(double step, Function<Dice, Trajectory> start) {
        int[] all = Lists.ints(parts.size(), part -> 1);
        int dearest = Lists.least(
                Lists.indexed(parts.size(), part -> part),
                part -> -source.alone(part).failure());
        double longest = Lists.max(source.lifetimes().values(), Lifetime::median);
        double decisions = longest / step + Lists.sum(source.lifetimes().values(), each -> longest / each.median());
        Dearest failure = new Dearest("a failure of " + title(dearest), cost(part -> part == dearest, all));
        return Subject.renewing(Criterion.average(), failure, Math.min(LONGEST_CYCLE, decisions), start);
    }

    /** Returns the cost of a stop, given which parts have failed. */
    double cost(IntPredicate failed, int[] replace) {
        int[] levels = new int[replace.length];
        for (int part = 0; part < levels.length; part++) {
            levels[part] = failed.test(part) ? parts.get(part).deterioration().levels() - 1 : 0;
        }
        return charge.of(levels, replace);
    }

    /**
     * Works out a figure on each plausible set of lifetimes, with a seed for each. There are none if nothing was
     * fitted, the data do not determine a fit, or the time limit comes first.
     */
    <T> List<T> overPlausible(BiFunction<List<LifeCurve>, Run, T> figure, Run run) {
        // Each part's draws are shuffled, since the parts' data are independent.
        IntFunction<List<Lifetime>> drawsOf = i -> Lists.shuffled(
                data(i).filter(any -> !run.passed()).map(LifeData::plausible).orElse(List.of()), i);
        List<List<Lifetime>> lifetimes = run.workers().map(parts.size(), drawsOf);
        IntPredicate undrawn = i -> data(i).isPresent() && lifetimes.get(i).isEmpty();
        if (source.data().isEmpty() || Lists.any(parts.size(), undrawn)) {
            return List.of();
        }
        Run single = run.withThreads(1).withTimeLimit(Double.POSITIVE_INFINITY);
        IntFunction<T> onDraw = draw -> figure.apply(
                Lists.indexed(
                        parts.size(),
                        i -> lifetimes.get(i).isEmpty()
                                ? curves.get(i)
                                : LifeCurve.of(lifetimes.get(i).get(draw))),
                single.withSeed(run.seed() + draw));
        List<T> figures = run.workers().mapUntil(run, 0, LifeData.DRAWS, onDraw);
        return figures.size() == LifeData.DRAWS ? figures : List.of();
    }

    /** Returns what the log spent on an asset in a unit of time, if there is a log and it spent anything. */
    OptionalDouble logged() {
        return log.stream()
                .mapToDouble(stops -> stops.costRate(this))
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .findFirst();
    }
}
