package overhaul.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.arena.Notation;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.FiniteHorizon;
import overhaul.process.Kernel;
import overhaul.run.InvalidValueException;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.run.Workers;
import overhaul.simulation.Subject;
import overhaul.solver.Figure;
import overhaul.solver.OccupationProgram;
import overhaul.solver.caps.Ceilings;
import overhaul.solver.caps.Lottery;
import overhaul.solver.caps.Tariff;

/** The figures of a capped model: first its cost, and then the measure of each cap. */
public final class Gauges {
    private static final double LEAST_SECONDS = 0.3;

    final CappedModel model;
    public final Tariff tariff;
    public final Ceilings ceilings;
    final Optional<Meters> meters;
    private final Optional<Recorded> recorded;

    private final DecisionProcess process;
    private final Choices stage;
    private final Kernel kernel;
    private final BitSet down = new BitSet();

    /** For each post-decision state, the parts that end the period failed; for each state, those that would anyway. */
    private double[] failing = {};

    private double[] staying = {};

    /**
     * Builds the model's process.
     *
     * @throws overhaul.run.LimitException if it would not fit the memory
     */
    public Gauges(CappedModel model, Run run) {
        this.model = model;
        process = process(model);
        meters = model.base().meters();
        recorded = model.base().recorded();
        stage = process.choices() instanceof FiniteHorizon horizon ? horizon.stage() : process.choices();
        kernel = process.choices() instanceof FiniteHorizon horizon
                ? horizon.kernel()
                : process.drift().kernel();
        meters.ifPresent(own -> read(own, run.workers()));
        tariff = new Tariff(model.caps().size() + 1, this::weighted);
        ceilings = Ceilings.of(tariff, Lists.doubles(model.caps(), Cap::limit));
    }

    private static DecisionProcess process(CappedModel model) {
        try {
            return model.base().process();
        } catch (LimitException tooLarge) {
            throw model.base().furtherSolvers().isEmpty()
                    ? tooLarge
                    : model.refusal(
                            tooLarge.getMessage() + " The relaxation takes larger models, but it",
                            "Remove them to use it.");
        }
    }

    /**
     * Refuses caps that a model cannot count.
     *
     * @throws InvalidValueException which names the cap
     */
    public static void check(DecisionModel model, List<Cap> caps) {
        for (Cap cap : Lists.filter(caps, each -> each.figure().isEmpty())) {
            String field = "caps." + cap.name();
            if (model.recorded().isPresent()) {
                List<String> names = model.recorded().get().names();
                if (!names.contains(cap.name())) {
                    throw new InvalidValueException(
                            field,
                            Text.quote(cap.name()),
                            "is not recorded",
                            "A cap limits what a statement records, as in record(\"name\", amount). "
                                    + Names.suggest(cap.name(), names));
                }
                continue;
            }
            Optional<String> objection = model.meters()
                    .map(own -> own.objection(Text.constant(Measure.class, field, cap.name())))
                    .orElse(Optional.of("This model has no parts, so give the cap a figure of its own."));
            objection.ifPresent(fix -> {
                throw new InvalidValueException(field, Text.quote(cap.name()), "cannot be counted", fix);
            });
            Require.nonNegative(field, cap.limit());
        }
    }

    /** Returns the measure of a figure, unless that is the cost or a cap's own. */
    Optional<Measure> measure(int figure) {
        return Optional.of(figure)
                .filter(number -> number > 0
                        && meters.isPresent()
                        && model.caps().get(number - 1).figure().isEmpty())
                .map(number -> Measure.of(model.caps().get(number - 1)));
    }

    private double weight(double[] weights, Measure measure) {
        return Lists.sum(weights.length, figure -> measure(figure).equals(Optional.of(measure)) ? weights[figure] : 0);
    }

    private void read(Meters own, Workers workers) {
        double[] all = Lists.doubles(model.caps().size() + 1, any -> 1);
        if (weight(all, Measure.DOWNTIME) > 0) {
            IntStream.range(0, stage.states()).filter(own::down).forEach(down::set);
        }
        if (weight(all, Measure.FAILURES) > 0) {
            failing = new double[kernel.rows()];
            kernel.expect(Lists.doubles(stage.states(), own::failed), failing, workers);
            staying = Lists.any(stage.states(), state -> own.staying(state) > 0)
                    ? Lists.doubles(stage.states(), own::staying)
                    : staying;
        }
    }

    private DecisionProcess weighted(double[] weights) {
        if (Arrays.equals(weights, Lists.doubles(weights.length, figure -> figure == 0 ? 1 : 0))) {
            return process;
        }
        Optional<Choices> counted =
                meters.map(own -> ofParts(own, weights)).or(() -> recorded.map(own -> ofRecords(own, weights)));
        boolean listed =
                counted.isEmpty() || Lists.any(model.caps(), cap -> cap.figure().isPresent());
        Choices choices = listed
                ? listed(counted.orElse(stage), counted.isEmpty() ? weights[0] : 1, weights)
                : counted.orElseThrow();
        return process.criterion().hasHorizon()
                ? FiniteHorizon.of(choices, kernel, process.criterion(), process.start())
                : new DecisionProcess(choices, process.drift(), process.criterion(), process.start());
    }

    /** Returns the model's own number for a figure, or -1 for a cap's own. */
    private int number(Recorded own, int figure) {
        return figure == 0
                ? 0
                : model.caps().get(figure - 1).figure().isPresent()
                        ? -1
                        : own.names().indexOf(model.caps().get(figure - 1).name()) + 1;
    }

    private Choices ofRecords(Recorded own, double[] weights) {
        Choices all = own.weighted(Lists.doubles(
                        own.names().size() + 1,
                        each -> Lists.sum(weights.length, figure -> number(own, figure) == each ? weights[figure] : 0)))
                .choices();
        return all instanceof FiniteHorizon horizon ? horizon.stage() : all;
    }

    private Choices ofParts(Meters own, double[] weights) {
        List<Measure> paid = List.of(Measure.SPEND, Measure.STOPS, Measure.FAILURES);
        Choices work = own.choices(cost -> weights[0] * cost.amount()
                + Lists.sum(
                        paid,
                        measure -> weight(weights, measure) * measure.asCosts().of(cost)));
        double downtime = weight(weights, Measure.DOWNTIME);
        double failure = weight(weights, Measure.FAILURES);
        boolean free = downtime == 0 && failure == 0;
        IntToDoubleFunction onState =
                state -> (down.get(state) ? downtime : 0) - (staying.length == 0 ? 0 : failure * staying[state]);
        return free ? work : new Surcharged(work, onState, failure, failure == 0 ? new double[0] : failing);
    }

    // A cap's own figure may be anything, so the minimum must list the actions.
    private Choices listed(Choices plain, double scale, double[] weights) {
        List<Cap.Figure> figures = Lists.map(model.caps(), cap -> cap.figure().orElse((state, action) -> 0));
        return new Recosted(plain) {

            @Override
            public double cost(int state, int action) {
                double sum = scale * own.cost(state, action);
                for (int figure = 1; figure < weights.length; figure++) {
                    sum += weights[figure] == 0
                            ? 0
                            : weights[figure] * figures.get(figure - 1).of(state, action);
                }
                return sum;
            }
        };
    }

    /** Returns the program written out, with a variable for each state and action. */
    public OccupationProgram program() {
        Notation notation = model.base().notation();
        IntFunction<OccupationProgram.Cap> row = i -> new OccupationProgram.Cap(
                model.caps().get(i).name(), tariff.of(i + 1).choices()::cost, ceilings.total(i + 1));
        List<OccupationProgram.Cap> rows = Lists.indexed(model.caps().size(), row);
        return new OccupationProgram(process, notation::describeState, notation::describeAction, rows, false);
    }

    /** Returns the simulator of a figure. It plays out the model's own rules, or for a table draws its rows. */
    Subject<?> subject(int figure, Lottery policy) {
        return meters.filter(any -> figure == 0 || measure(figure).isPresent())
                .<Subject<?>>map(own -> own.subject(measure(figure), policy::drawing))
                .or(() -> recorded.filter(own -> number(own, figure) >= 0)
                        .map(own -> own.subject(number(own, figure), policy)))
                .orElseGet(() -> ProcessRun.subject(
                        tariff.of(figure), policy, model.base().notation()));
    }

    /** Checks a policy of the process against the caps. A check is worth little unless it is whole, so it gets a moment even after the time limit. */
    public CapCheck check(Lottery policy, Run run) {
        Run inTime = run.withTimeLimit(
                Math.max(LEAST_SECONDS, run.remaining() / model.caps().size()));
        return check(figure -> policy.measure(tariff, ceilings, figure, Double.POSITIVE_INFINITY, inTime));
    }

    /** Checks figures that may be simulated. */
    public CapCheck check(IntFunction<Figure> figures) {
        return new CapCheck(Lists.indexed(model.caps().size(), i -> {
            Figure total = figures.apply(i + 1);
            boolean sure = total.doubt().isEmpty();
            CapCheck.Verdict verdict = sure && ceilings.allows(i + 1, total.high())
                    ? CapCheck.Verdict.MET
                    : sure && !ceilings.allows(i + 1, total.low()) ? CapCheck.Verdict.BROKEN : CapCheck.Verdict.UNSURE;
            return new CapCheck.Use(model.caps().get(i), mean(total), verdict);
        }));
    }

    /** Returns a figure's total as a mean for a period. */
    Figure mean(Figure total) {
        double mean = total.value() / tariff.periods();
        return total.around(
                Math.abs(mean) < Math.ulp(16.0) && meters.isPresent() && failing.length > 0 ? 0 : mean,
                total.halfWidth() / tariff.periods());
    }
}
