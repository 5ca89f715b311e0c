package overhaul.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.Kernel;
import overhaul.program.LinearProgram;
import overhaul.program.LinearSolution;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * The linear programs of a decision process.
 *
 * <p>Discounted: maximise the sum of h subject to h &le; c + d P h for every state and action, which for two wearing
 * parts is equations 3 to 7 of Badakhsh, Pirhooshyaran and Eshragh-Jahromi.
 *
 * <p>Average: maximise g subject to h + t g &le; c + P h. That fixes h only on the states the optimum keeps visiting,
 * so a second program raises the rest until they are tight too. If that one is unbounded, some states cannot reach the
 * best class, and each state gets a gain of its own with g &le; P g (Denardo and Fox).
 */
public final class LinearProgramming {
    private static final double MOST_ENTRIES = 2e7;
    private static final double BYTES_AN_ENTRY = 400;
    private static final double MOST_ROWS_UNASKED = 150_000;

    /** In entries read; GLOP takes some tens of seconds for this many. */
    private static final double MOST_WORK_UNASKED = 4e8;

    /** What an entry of a dense factor costs beside one of the sparse matrix. */
    private static final double DENSE_ENTRY = 1.0 / 15;

    /** The largest cost that the solver is given, in units. The proof uses the true ones. */
    private static final double COST_RANGE = 1e6;

    /** With so many rows in all, and for each state, an average program takes only the rows that it needs. */
    private static final double MANY_ROWS = 5000;

    private static final double MANY_ROWS_A_STATE = 8;
    private static final int FIRST_SWEEPS = 100;
    private static final int MOST_ROUNDS = 30;

    private final Bellman bellman;
    private final Run run;
    private final Kernel kernel;

    /** A cost; dividing by it makes the solver's tolerances relative. */
    private double unit;

    private int programs;

    /** The policies whose actions have a row. Where there are none, every action has one. */
    private final List<int[]> listed = new ArrayList<>();

    public LinearProgramming(Bellman bellman, Run run) {
        this.bellman = bellman;
        this.run = run;
        kernel = bellman.drift.kernel();
    }

    public static Optional<String> objection(DecisionProcess process) {
        return objectionToWhole(process)
                .filter(reason -> ProjectedProgram.pays(process).isEmpty());
    }

    /** Returns why the program with a row for every action would be too slow, if it would. */
    public static Optional<String> objectionToWhole(DecisionProcess process) {
        Kernel kernel = process.drift().kernel();
        ToDoubleFunction<Kernel> randomRows = factor -> factor.terms() > 1 ? factor.rows() : 0;
        double rows = pairs(process)
                + kernel.factors().stream().mapToDouble(randomRows).sum();
        if (rows > MOST_ROWS_UNASKED) {
            return Optional.of(Shortfall.tooManyRows(rows, MOST_ROWS_UNASKED));
        }
        // Certain moves make the program a network, which is easy at any such size.
        double work = kernel.terms() <= 1 ? 0 : predictedWork(process);
        return work <= MOST_WORK_UNASKED
                ? Optional.empty()
                : Optional.of(Shortfall.tooMuchWork(process.states(), work / MOST_WORK_UNASKED));
    }

    // About one pivot for each state. Each reads the matrix, and the dense core that a basis of scattered moves fills
    // in.
    private static double predictedWork(DecisionProcess process) {
        List<Kernel> factors = process.drift().kernel().factors();
        double work =
                process.states() * factors.stream().mapToDouble(Kernel::entries).sum();
        if (factors.size() > 1 || work > MOST_WORK_UNASKED) {
            return work;
        }
        Choices choices = process.choices();
        IntUnaryOperator firstAllowed = state -> IntStream.range(0, choices.actions(state))
                .filter(action -> choices.allows(state, action))
                .findFirst()
                .orElseThrow();
        int[] first = Lists.ints(process.states(), firstAllowed);
        double core = Math.cbrt(3 * Dissection.work(PairTable.of(process, first).moves));
        return work + process.states() * core * core * DENSE_ENTRY;
    }

    private static double pairs(DecisionProcess process) {
        return (double) IntStream.range(0, process.states())
                .mapToLong(process.choices()::actions)
                .sum();
    }

    static void requireRoom(DecisionProcess process, String advice) {
        List<Kernel> factors = process.drift().kernel().factors();
        double entries = 3 * pairs(process)
                + factors.stream().mapToDouble(Kernel::entries).sum();
        if (entries > MOST_ENTRIES || !Memory.fits(entries * BYTES_AN_ENTRY)) {
            throw new LimitException("The linear program for " + Text.count(process.states(), "state")
                    + " would have about " + Text.count((long) entries) + " coefficients and need "
                    + Memory.describe(entries * BYTES_AN_ENTRY) + ". " + advice);
        }
    }

    public Candidate solve() {
        Optional<Excursions> excursions = ProjectedProgram.pays(bellman.process);
        Optional<Candidate> projected = excursions.flatMap(found -> new ProjectedProgram(found, bellman, run).solve());
        if (excursions.isPresent()
                && projected.isEmpty()
                && objectionToWhole(bellman.process).isPresent()) {
            throw Shortfall.ofProgram(run.passed());
        }
        return projected.orElseGet(this::solveWhole);
    }

    private Candidate solveWhole() {
        requireRoom(bellman.process, "Use the method policy-iteration.");
        DoubleStream.Builder costs = DoubleStream.builder();
        forEachPair((state, action, post) -> costs.add(Math.abs(bellman.choices.cost(state, action))));
        double[] sizes = costs.build().filter(cost -> cost > 0).sorted().toArray();
        double largest = sizes.length == 0 ? 1 : sizes[sizes.length - 1];
        // Beside a prohibitive cost the solver would take all others for 0. So the usual ones set the unit, and it is
        // capped.
        double usual = sizes.length == 0 ? 1 : sizes[sizes.length / 4];
        Optional<ValueFunction> found =
                largest > COST_RANGE * usual ? inUnitsOf(usual).or(() -> inUnitsOf(largest)) : inUnitsOf(largest);
        ValueFunction values = found.orElseThrow(() -> Shortfall.ofProgram(run.passed()));
        int[] actions = new int[kernel.columns()];
        bellman.backup(values, new double[actions.length], actions);
        return new Candidate(values, actions, programs, Candidate.Stop.FINISHED);
    }

    private Optional<ValueFunction> inUnitsOf(double cost) {
        unit = Math.scalb(1.0, Math.getExponent(cost));
        return bellman.average ? onDemand().or(() -> average(false)).or(() -> average(true)) : discounted();
    }

    // Starts with one action a state, and adds each state's most violated row until that is one which it has.
    private Optional<ValueFunction> onDemand() {
        int states = kernel.columns();
        if (pairs(bellman.process) < Math.max(MANY_ROWS, MANY_ROWS_A_STATE * states)) {
            return Optional.empty();
        }
        listed.add(new ValueIteration(bellman, run).greedyAfter(new double[states], FIRST_SWEEPS));
        while (listed.size() < MOST_ROUNDS) {
            Optional<ValueFunction> found = average(false);
            if (found.isEmpty()) {
                break;
            }
            int[] best = new int[states];
            bellman.backup(found.get(), new double[states], best);
            if (run.passed() || Lists.all(states, state -> hasRow(state, best[state]))) {
                return found;
            }
            listed.add(best);
        }
        listed.clear();
        return Optional.empty();
    }

    private boolean hasRow(int state, int action) {
        return listed.isEmpty() || Lists.any(listed, policy -> policy[state] == action);
    }

    private Optional<ValueFunction> discounted() {
        Optional<NeededPairs> needed = NeededPairs.of(bellman, run);
        LinearProgram program = LinearProgram.maximise();
        int unused = needed.isPresent() ? program.variable(0, 0, 0) : -1;
        StateVariables value = new StateVariables(
                program, kernel, state -> needed.isEmpty() || needed.get().needs(state) ? program.free(1) : unused);
        forEachPair((state, action, post) -> {
            if (needed.isEmpty() || (needed.get().needs(state) && needed.get().needs(state, action))) {
                step(program, value, state, post).atMost(cost(state, action));
            }
        });
        Optional<ValueFunction> found =
                solve(program).map(solution -> new ValueFunction(value.values(solution, unit), 0));
        found.ifPresent(values -> needed.ifPresent(pairs -> pairs.complete(values)));
        return found;
    }

    private Optional<ValueFunction> average(boolean multichain) {
        LinearProgram program = LinearProgram.maximise();
        StateVariables relative = new StateVariables(program, kernel, state -> program.free(0));
        int shared = multichain ? -1 : program.free(kernel.columns());
        StateVariables gain = new StateVariables(program, kernel, state -> multichain ? program.free(1) : shared);
        List<Visit> visits = new ArrayList<>();
        forEachPair((state, action, post) -> {
            double duration = bellman.drift.duration(post) / bellman.drift.longest();
            int row = step(program, relative, state, post)
                    .plus(duration, gain.at(state))
                    .atMost(cost(state, action));
            visits.add(new Visit(state, row, duration));
            if (multichain) {
                program.row().plus(1, gain.at(state)).plus(-1, gain.after(post)).atMost(0);
            }
        });
        return solve(program).flatMap(solution -> {
            // The duals are visiting rates. In each recurrent class some state's share of the time reaches 1.
            double[] time = new double[kernel.columns()];
            visits.forEach(visit -> time[visit.state()] += visit.duration() * solution.dual(visit.row()));
            double[] gains = gain.values(solution, unit / bellman.drift.longest());
            return tighten(new ValueFunction(relative.values(solution, unit), gains), state -> time[state] > 0.5);
        });
    }

    private Optional<ValueFunction> tighten(ValueFunction loose, IntPredicate recurrent) {
        LinearProgram program = LinearProgram.maximise();
        StateVariables relative = new StateVariables(program, kernel, state -> {
            double known = loose.potential[state] / unit;
            return recurrent.test(state) ? program.variable(known, known, 0) : program.free(1);
        });
        bellman.lookAhead(loose);
        forEachPair((state, action, post) -> {
            if (!recurrent.test(state)
                    && !ValueFunction.exceeds(bellman.gain(loose, state, action), loose.gain(state))) {
                double charge = bellman.drift.duration(post) * loose.gain(state) / unit;
                step(program, relative, state, post).atMost(cost(state, action) - charge);
            }
        });
        return solve(program).map(solution -> new ValueFunction(relative.values(solution, unit), loose.gains()));
    }

    // h(state) - d (P h)(post)
    private LinearProgram.Row step(LinearProgram program, StateVariables variables, int state, int post) {
        return program.row().plus(1, variables.at(state)).plus(-bellman.discount(post), variables.after(post));
    }

    private double cost(int state, int action) {
        return Math.max(-COST_RANGE, Math.min(COST_RANGE, bellman.choices.cost(state, action) / unit));
    }

    private Optional<LinearSolution> solve(LinearProgram program) {
        if (programs++ > 0 && run.passed()) {
            return Optional.empty();
        }
        run.progress().update("linear program", () -> Text.count(kernel.columns(), "state"));
        return program.solve(run);
    }

    private void forEachPair(PairVisitor visitor) {
        Choices choices = bellman.choices;
        for (int state = 0; state < choices.states(); state++) {
            for (int action = 0; action < choices.actions(state); action++) {
                if (choices.allows(state, action) && hasRow(state, action)) {
                    visitor.visit(state, action, choices.post(state, action));
                }
            }
        }
    }

    @FunctionalInterface
    private interface PairVisitor {
        void visit(int state, int action, int post);
    }

    private record Visit(int state, int row, double duration) {}
}
