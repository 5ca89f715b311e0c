package overhaul.model.lifetimes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.arena.Dimension;
import overhaul.fit.LifeCurve;
import overhaul.fit.Lifetime;
import overhaul.model.opportunistic.Component;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.Solution;

/** Chooses a {@link LifetimeModel}'s period, and then by trial where each part's ages are cut off. */
final class AgeSearch {
    /** A chosen period is the shortest that needs no more states than this, unless it would be too coarse. */
    private static final double USUAL_STATES = 2e5;

    /** Beyond so many states, the default period gives way to a longer one, and the longest to the relaxation. */
    private static final double MOST_STATES = 1e7;

    /** The cuts move out so as to hold in every state while that needs no more states than this. */
    private static final double MOST_STATES_TO_COVER = 1e6;

    /** The shortest planned or median life has at least so many periods, and under the relaxation about so many. */
    private static final double FEWEST_PERIODS = 5;

    private static final double RELAXED_PERIODS = 10;

    /** A period of 1 is too coarse if a life has fewer than so many, or if it misprices the parts by more than this share. */
    private static final double LEAST_USUAL_PERIODS = 1.5;

    static final double MOST_MISPRICING = 0.1;

    /** The share of a part's life that may lie past the cut: the least that is asked for, and the most. */
    private static final double FINE = 1e-8;

    private static final double COARSE = 1e-3;

    private static final double[] ROUND = {1, 1.5, 2, 3, 5, 7};
    private static final int MOST_TRIALS = 8;

    private final LifetimeModel model;
    private final Map<String, Double> plannedAges = new HashMap<>();

    AgeSearch(LifetimeModel model) {
        this.model = model;
        List<Component> parts = model.frame().components();
        for (int i = 0; i < parts.size(); i++) {
            Lifetime lifetime = model.lifetimes().get(parts.get(i).name());
            if (lifetime != null) {
                plannedAges.put(parts.get(i).name(), LifeCurve.of(lifetime).best(model.alone(i)));
            }
        }
    }

    // A part is seldom kept much longer among others than it would be alone.
    private Map<String, AgeCut> cuts(double period, double share) {
        Map<String, AgeCut> cuts = new TreeMap<>();
        model.lifetimes().forEach((name, lifetime) -> {
            AgeCut tail = AgeCut.beyondWhich(share, lifetime, period);
            double planned = Math.ceil(1.05 * Objects.requireNonNull(plannedAges.get(name)) / period + 0.5);
            cuts.put(name, tail.at((int) Math.min(planned, tail.oldest())));
        });
        if (model.history().isEmpty()
                && states(cuts) * model.frame().criterion().stages() > MOST_STATES) {
            cuts.replaceAll((name, cut) -> cut.at(Math.min(cut.oldest(), CutAgesModel.lastAge(model))));
        }
        return cuts;
    }

    private double states(Map<String, AgeCut> cuts) {
        ToDoubleFunction<Component> levels = part -> cuts.containsKey(part.name())
                ? cuts.get(part.name()).oldest() + 2
                : part.deterioration().levels();
        return Lists.any(cuts.values(), cut -> cut.oldest() > AgeCut.OLDEST)
                ? Double.POSITIVE_INFINITY
                : model.frame().components().stream().mapToDouble(levels).reduce(1, (a, b) -> a * b);
    }

    private static List<Double> roundLengths(double least, double most) {
        return IntStream.rangeClosed(-6, 12)
                .boxed()
                .flatMap(power -> Arrays.stream(ROUND).mapToObj(digits -> Text.round(digits * Math.pow(10, power), 3)))
                .filter(length -> length >= least && length <= most && length != 1.5)
                .toList();
    }

    // The share by which a period misprices the parts planned alone, with no error set against another.
    private double mispricing(double period) {
        double error = 0;
        double whole = 0;
        List<Component> parts = model.frame().components();
        for (int i = 0; i < parts.size(); i++) {
            String name = parts.get(i).name();
            if (model.lifetimes().containsKey(name)) {
                LifeCurve curve = LifeCurve.of(model.lifetimes().get(name));
                double rate = curve.rate(Objects.requireNonNull(plannedAges.get(name)), model.alone(i));
                error += Math.abs(curve.leastRate(period, model.alone(i)) - rate);
                whole += rate;
            }
        }
        return error / whole;
    }

    /** Returns the model with a first choice of its cuts. */
    CutAgesModel first() {
        double shortest = Lists.min(
                model.lifetimes().entrySet(),
                part -> Math.min(part.getValue().median(), Objects.requireNonNull(plannedAges.get(part.getKey()))));
        boolean coarse =
                model.period().isEmpty() && (shortest < LEAST_USUAL_PERIODS || mispricing(1) > MOST_MISPRICING);
        if (!model.timeless() && coarse && shortest < 1) {
            throw new LimitException("A part lasts about " + model.labels().duration(Text.round(shortest, 2))
                    + ", which is less than the usual period of 1, and in this model the period gives the costs their meaning. State it, as in 'period: "
                    + Text.number(shortest / RELAXED_PERIODS, 1) + "'.");
        }
        if (model.period().isPresent()
                || !model.timeless()
                || (model.history().isEmpty() && !coarse && states(cuts(1, COARSE)) <= MOST_STATES)) {
            return firstIn(model.period().orElse(1));
        }
        boolean whole = model.history().isEmpty() && !coarse;
        List<Double> periods = roundLengths(
                Math.min(shortest / RELAXED_PERIODS / 2, Math.max(1, shortest / 200)),
                Math.max(whole ? 1 : 0, shortest / FEWEST_PERIODS));
        periods = Lists.filter(periods, length -> length >= 1 || !whole);
        double longest = periods.isEmpty() ? 1 : periods.get(periods.size() - 1);
        if (states(cuts(longest, COARSE)) > MOST_STATES) {
            List<Double> enough = Lists.filter(periods, length -> length >= shortest / RELAXED_PERIODS);
            return CutAgesModel.relaxed(model, enough.isEmpty() ? longest : enough.get(0));
        }
        return firstIn(Lists.first(periods, length -> states(cuts(length, COARSE)) <= USUAL_STATES)
                .orElse(longest));
    }

    private CutAgesModel firstIn(double period) {
        Map<String, AgeCut> cuts = cuts(period, COARSE);
        cuts.forEach((name, cut) -> {
            if (cut.oldest() > AgeCut.OLDEST) {
                throw new LimitException(
                        "With a period of " + model.labels().duration(period) + ", " + Dimension.title(name)
                                + " would need more than " + AgeCut.OLDEST + " ages. Set a longer period.");
            }
        });
        for (double share = FINE; share < COARSE; share *= 100) {
            if (states(cuts(period, share)) <= Math.max(5 * USUAL_STATES, states(cuts))) {
                cuts = cuts(period, share);
                break;
            }
        }
        CutAgesModel first = new CutAgesModel(model, period, cuts, false);
        return first.fits() ? first : CutAgesModel.relaxed(model, period);
    }

    CutAgesModel settle(Run run) {
        return settle(first(), run);
    }

    /** The same, in periods of some length. */
    CutAgesModel settleIn(double period, Run run) {
        return settle(firstIn(period), run);
    }

    private CutAgesModel settle(CutAgesModel first, Run given) {
        Run clock = given.start();
        // Each command must come to the same cuts, so that a state always means the same.
        Run run = given.withTolerance(Run.unlimited().tolerance()).withEpsilon(0);
        CutAgesModel trial = first;
        double most = Math.max(15 * USUAL_STATES, 8 * states(trial.cuts));
        boolean exact = Lists.all(trial.cuts.values(), AgeCut::memoryless);
        for (int round = 0; round < MOST_TRIALS && trial.fits() && !exact; round++) {
            double begun = clock.elapsed();
            CutAgesModel larger = larger(trial, run);
            if (larger.cuts.equals(trial.cuts)
                    || states(larger.cuts) > most
                    || !larger.fits()
                    || given.remaining() < (clock.elapsed() - begun) * larger.states() / trial.states()) {
                break;
            }
            trial = larger;
        }
        return trial;
    }

    // Cuts that hold in every state are worth more states. Beyond that, they move only as far as the proof from new
    // needs.
    private CutAgesModel larger(CutAgesModel trial, Run run) {
        boolean roomToCover = trial.states() < MOST_STATES_TO_COVER;
        Optional<Solution> solved = roomToCover || Lists.any(trial.cuts.values(), trial.errors::matters)
                ? trial.trial(run)
                : Optional.empty();
        if (solved.isEmpty()) {
            return trial;
        }
        double[] allNew = new double[model.frame().components().size()];
        CutAgesModel covering = roomToCover ? trial.cutAt(new Coverage(trial, solved.get()).later(allNew)) : trial;
        if (!covering.cuts.equals(trial.cuts) && covering.states() <= MOST_STATES_TO_COVER) {
            return covering;
        }
        Set<String> tooEarly = trial.cutTooEarly(solved.get(), run);
        Map<String, AgeCut> later = new TreeMap<>(trial.cuts);
        later.replaceAll((name, cut) ->
                tooEarly.contains(name) ? cut.at(Math.min(AgeCut.OLDEST, cut.oldest() + 1 + cut.oldest() / 4)) : cut);
        return trial.cutAt(later);
    }
}
