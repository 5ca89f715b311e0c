package overhaul.model.opportunistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import overhaul.document.Page;
import overhaul.document.Section;
import overhaul.model.Answer;
import overhaul.model.Result;
import overhaul.plant.Plant;
import overhaul.process.Choices;
import overhaul.program.IntegerOutcome;
import overhaul.program.ScaledProgram;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** The best schedule for components whose lives are certain. Its cost is found by playing it out under the model's rules. */
public final class ScheduleAnswer implements Answer {
    /** The name of its method. */
    public static final String METHOD = "mip";

    /** Without a time limit, the integer program gets this long. */
    static final double SECONDS = 300;

    private static final double FAR_CHEAPER = 10;
    private static final double ROUNDING = 1e-9;

    final OpportunisticModel model;

    /** The bound of the program's linear relaxation, or NaN. */
    final double linearBound;

    /** Whether the search over due dates gave the proof. */
    final boolean searched;

    private final int periods;
    private final Plant plant;
    private final Result result;
    private List<BitSet> schedule;

    ScheduleAnswer(OpportunisticModel model, Run given) {
        this.model = model;
        Run run = given.limited() ? given.start() : given.withTimeLimit(SECONDS);
        ScheduleProgram program = new ScheduleProgram(model);
        plant = model.plant();
        periods = program.periods;
        schedule = each(i -> IntStream.range(1, periods).filter(period -> period % program.lives[i] == 0));
        DueDateSearch search = new DueDateSearch(model, program.lives, periods, run.share(Share.DUE_DATES));
        searched = DueDateSearch.applies(model, periods) && search.run();
        offer(search.best);
        linearBound = cost(schedule) == 0
                ? 0
                : new ScaledProgram(program.program, cost(schedule))
                        .linearBound(run.share(Share.ONE_METHOD))
                        .orElse(Double.NaN);
        double bound = searched ? cost(schedule) * (1 - 2 * Choices.TIE) : branch(program, run);
        double cost = cost(schedule);
        // A bound above a schedule's own cost shows that the solver went wrong, so it proves nothing.
        boolean contradicted = bound > cost * (1 + ROUNDING);
        boolean closed = !contradicted && cost - bound <= Math.max(run.epsilon(), run.tolerance() * cost);
        Status status = closed ? Status.OPTIMAL : Status.FEASIBLE;
        double lower = contradicted ? 0 : Math.min(cost, bound);
        Page words = OpportunisticAdvice.explain(
                this,
                closed
                        ? Optional.empty()
                        : Optional.of(OpportunisticAdvice.unproven(
                                contradicted, run.remaining() < 0.1 * run.elapsed(), given)));
        result = new Result(
                model,
                model.criterion().words(),
                METHOD,
                status,
                Figure.proven(cost, lower, cost),
                0,
                run.elapsed(),
                words);
    }

    // A schedule far cheaper than the one that set the scale is solved for again, on its own scale.
    private double branch(ScheduleProgram program, Run run) {
        double known = cost(schedule);
        if (known == 0) {
            return 0;
        }
        IntegerOutcome outcome = new ScaledProgram(program.program, known).solve(run.tolerance() / 2, run);
        outcome.values()
                .ifPresent(values -> offer(each(i -> IntStream.range(0, periods)
                        .filter(period -> values.applyAsInt(program.replaced[i][period]) == 1))));
        if (cost(schedule) < known / FAR_CHEAPER && !run.passed()) {
            return branch(program, run);
        }
        return Math.max(
                Double.isNaN(linearBound) ? 0 : Math.max(0, linearBound), outcome.infeasible() ? 0 : outcome.bound());
    }

    private List<BitSet> each(IntFunction<IntStream> replacements) {
        return Lists.indexed(
                model.components().size(), i -> replacements.apply(i).collect(BitSet::new, BitSet::set, BitSet::or));
    }

    private void offer(List<BitSet> other) {
        if (!other.isEmpty() && cost(other) < cost(schedule)) {
            schedule = other;
        }
    }

    private double cost(List<BitSet> plan) {
        int[] ages = new int[plan.size()];
        int[] replaced = new int[ages.length];
        double cost = 0;
        for (int period = 0; period < periods; period++) {
            for (int i = 0; i < ages.length; i++) {
                replaced[i] = plan.get(i).get(period) ? 1 : 0;
                if (replaced[i] == 0 && ages[i] == life(i) && model.mustReplaceFailed()) {
                    return Double.POSITIVE_INFINITY;
                }
            }
            cost += Math.pow(model.criterion().discount(1), period)
                    * plant.charge().of(ages, replaced);
            Arrays.setAll(ages, i -> Math.min(life(i), (replaced[i] == 1 ? 0 : ages[i]) + 1));
        }
        return cost;
    }

    private int life(int component) {
        return model.components().get(component).deterioration().levels() - 1;
    }

    /** Returns, for each period with a stop and counted from 0, the names of the components that it replaces. */
    public SortedMap<Integer, List<String>> stops() {
        SortedMap<Integer, List<String>> stops = new TreeMap<>();
        IntStream.range(0, schedule.size())
                .forEach(i -> schedule.get(i).stream()
                        .forEach(period -> stops.computeIfAbsent(period, any -> new ArrayList<>())
                                .add(model.components().get(i).name())));
        return stops;
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public List<Section> illustrate(Run run) {
        return OpportunisticAdvice.sections(this);
    }

    @Override
    public boolean alwaysIllustrated() {
        return true;
    }

    @Override
    public String proof() {
        return result.provenBy("branch and bound") + ": the least cost lies in "
                + Text.bounds(result.lowerBound(), result.upperBound()) + ".";
    }
}
