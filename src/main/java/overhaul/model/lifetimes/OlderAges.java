package overhaul.model.lifetimes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import overhaul.arena.Dimension;
import overhaul.arena.GridNotation;
import overhaul.model.Abridged;
import overhaul.model.ProcessAnswer;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.Deterioration;
import overhaul.process.DecisionProcess;
import overhaul.run.Cutoff;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.ActionValues;

/** An answer in the states that were asked about, whose parts may be older than their cuts. */
final class OlderAges implements Abridged.Knowledge {
    private static final int MOST_TRIALS = 8;
    private static final double MOST_STATES = 3e7;

    private final ProcessAnswer answer;
    private final CutAgesModel model;
    private final Coverage coverage;
    private final GridNotation notation;
    private @Nullable ActionValues usual;

    OlderAges(ProcessAnswer answer) {
        this.answer = answer;
        model = (CutAgesModel) answer.model();
        coverage = new Coverage(model, answer.solution());
        notation = model.notation();
    }

    @Override
    public ProcessAnswer answer() {
        return answer;
    }

    // In periods. A failed part will be new when it next works.
    private double[] ages(List<String> state) {
        return Lists.doubles(state.subList(notation.firstComponent(), state.size()), cell -> {
            double age = GridNotation.number(cell);
            return Double.isNaN(age) ? 0 : (double) Math.round(age / model.period);
        });
    }

    @Override
    public boolean knows(List<String> state) {
        return coverage.knows(notation.parseState(state), ages(state));
    }

    @Override
    public String describe(List<String> state) {
        List<String> cells = new ArrayList<>(notation.stateCells(notation.parseState(state)));
        double[] ages = ages(state);
        IntConsumer writeAge =
                part -> cells.set(notation.firstComponent() + part, Text.number(ages[part] * model.period, 10));
        IntStream.range(0, ages.length).filter(part -> beyond(part, ages)).forEach(writeAge);
        return "(" + String.join(", ", cells) + ")";
    }

    /** Returns whether it holds for working parts of some ages in the model's unit of time, at the start. */
    boolean knows(double[] ages) {
        return knows(Lists.concat(
                Collections.nCopies(notation.firstComponent(), "0"),
                Lists.indexed(ages.length, part -> Text.exact(ages[part]))));
    }

    private boolean beyond(int part, double[] ages) {
        AgeCut cut = model.cuts.get(model.cut.components().get(part).name());
        return cut != null && ages[part] >= cut.oldest();
    }

    // Beyond a closed cut the values are the same at every age, so only the first step needs the part's own hazard.
    @Override
    public Optional<ActionValues> actionValues(List<String> state, Run run) {
        double[] ages = ages(state);
        if (!coverage.reaches(ages)) {
            return Optional.empty();
        }
        boolean listed = IntStream.range(0, ages.length).noneMatch(part -> beyond(part, ages));
        if (listed) {
            usual = Objects.requireNonNullElseGet(usual, () -> new ActionValues(answer.solution(), run));
            return Optional.of(usual);
        }
        List<Deterioration> wear = Lists.indexed(ages.length, part -> {
            Component own = model.cut.components().get(part);
            AgeCut cut = model.cuts.get(own.name());
            if (cut == null || ages[part] < cut.oldest()) {
                return own.deterioration();
            }
            double[] hazards = cut.hazards();
            hazards[cut.oldest()] = cut.hazard(ages[part]);
            return Deterioration.openEnded(hazards, model.period, "");
        });
        DecisionProcess firstStep =
                model.cut.with(model.labels(), wear, model.cut.criterion()).process();
        return Optional.of(new ActionValues(answer.solution(), firstStep, run));
    }

    @Override
    public OlderAges reaching(List<String> state, Run run) {
        OlderAges reached = extended(ages(state), run);
        if (!reached.knows(state)) {
            throw unknown("in state " + describe(state));
        }
        return reached;
    }

    /** Returns it for all the assets of a fleet as far as it can, given their ages in the model's unit of time. */
    OlderAges serving(List<double[]> fleet, Run run) {
        IntToDoubleFunction oldestAge = part -> Math.rint(Lists.max(fleet, ages -> ages[part]) / model.period);
        return Lists.all(fleet, this::knows) ? this : extended(Lists.doubles(fleet.get(0).length, oldestAge), run);
    }

    static LimitException unknown(String where) {
        return new LimitException(
                "The best action " + where
                        + " is not known: following parts of such ages would take too many states, or more than the time limit. Set a longer period, or use a rule.");
    }

    /** Refuses an age beyond its cut, for the answers that cannot be solved again with later cuts. */
    static void requireFollowed(CutAgesModel model, List<String> state) {
        List<Component> parts = model.cut.components();
        for (int part = 0; part < parts.size(); part++) {
            AgeCut cut = model.cuts.get(parts.get(part).name());
            String age = state.get(state.size() - parts.size() + part);
            if (cut != null
                    && !cut.memoryless()
                    && Math.round(GridNotation.number(age) / model.period) > cut.oldest()) {
                throw new LimitException("The action is not known with "
                        + Dimension.title(parts.get(part).name()) + " at age " + age
                        + ". Under caps or the relaxation its ages are followed only to "
                        + model.source.labels().duration(cut.oldest() * model.period)
                        + ". Check the age, or ask about that one.");
            }
        }
    }

    private OlderAges extended(double[] ages, Run run) {
        OlderAges reached = this;
        for (int round = 0; round < MOST_TRIALS && !run.passed(); round++) {
            CutAgesModel longer = reached.model.cutAt(reached.coverage.later(ages));
            if (longer.cuts.equals(reached.model.cuts) || longer.states() > MOST_STATES || !longer.fits()) {
                break;
            }
            Optional<ProcessAnswer> solved = Cutoff.attempt(
                            run,
                            Share.REST,
                            own -> longer.solve(longer.methods().get(0), own))
                    .filter(found -> found.solution().origin().status() == Status.OPTIMAL);
            if (solved.isEmpty()) {
                break;
            }
            reached = new OlderAges(solved.get());
        }
        return reached;
    }
}
