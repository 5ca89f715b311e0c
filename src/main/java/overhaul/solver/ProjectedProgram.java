package overhaul.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.program.LinearProgram;
import overhaul.program.LinearSolution;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * The linear program of a process, projected on its entries. A row says that an entry's value is at most the cost of
 * one way of going on until the next replacement, plus the values of the entries that this leads to. The rows are
 * far too many to write, so each round adds every entry's most violated one, and drops those that have gone slack.
 *
 * <p>Each program is in the changes from the last values, in units of the greatest violation. So the solver's
 * tolerances shrink with what is left to do. The result is checked on every state, like that of any method.
 */
public final class ProjectedProgram {
    /** The rows are dense, so beyond this many entries the simplex method takes minutes. */
    public static final int MOST_ENTRIES = 1500;

    /** With fewer states the whole program is quick, and copes better with costs of very different sizes. */
    private static final int FEWEST_STATES = 500;

    private static final int MOST_ROUNDS = 60;
    /** A row that is violated by less than this share of the largest value holds as well as rounding allows. */
    private static final double SETTLED = 2e-14;
    /** Smaller coefficients upset the solver. The next round corrects for leaving them out. */
    private static final double LEAST_WEIGHT = 1e-7;
    /** The most that a row's slack or an unbounded change counts, in units. */
    private static final double FAR = 1e6;

    private final Excursions excursions;
    private final Bellman bellman;
    private final Run run;
    private final double[] values;
    private final List<List<Excursions.Way>> rows;
    private double gain;
    private int programs;

    ProjectedProgram(Excursions excursions, Bellman bellman, Run run) {
        this.excursions = excursions;
        this.bellman = bellman;
        this.run = run;
        values = new double[excursions.entries()];
        rows = Lists.indexed(values.length, entry -> new ArrayList<>());
    }

    /** Returns the excursions of a process, where projecting on them is possible and pays. */
    static Optional<Excursions> pays(DecisionProcess process) {
        Criterion criterion = process.criterion();
        boolean suited = (criterion.discountsForEver() || criterion.longRun())
                && process.states() >= FEWEST_STATES
                && process.drift().kernel().terms() > 1;
        return suited ? Excursions.of(process, Math.min(MOST_ENTRIES, process.states() / 2)) : Optional.empty();
    }

    /** Returns the values that no row objects to, or nothing if the solver failed or had no time for a program. */
    Optional<Candidate> solve() {
        double[] potential = new double[bellman.process.states()];
        int[] actions = new int[potential.length];
        double before = Double.POSITIVE_INFINITY;
        int round = 0;
        for (; ; round++) {
            double[] best = excursions.price(values, gain, potential, actions);
            double size = Arrays.stream(potential).map(Math::abs).max().orElseThrow();
            IntToDoubleFunction change = entry -> Math.abs(best[entry] - values[entry]);
            double worst =
                    IntStream.range(0, best.length).mapToDouble(change).max().orElseThrow();
            boolean atRounding = worst <= SETTLED * size || (worst <= 1e3 * SETTLED * size && worst > before / 2);
            if (round > 0 && (atRounding || round == MOST_ROUNDS || run.passed())) {
                break;
            }
            before = worst;
            addRows(best, actions, SETTLED * size);
            if (!improve(worst > 0 ? worst : 1)) {
                if (round > 0 && run.passed()) {
                    break;
                }
                return Optional.empty();
            }
        }
        ValueFunction found = new ValueFunction(potential, gain);
        bellman.backup(found, new double[actions.length], actions);
        Candidate.Stop stop = round == MOST_ROUNDS ? Candidate.Stop.OUT_OF_ITERATIONS : Candidate.Stop.FINISHED;
        return Optional.of(new Candidate(found, actions, programs, stop));
    }

    // Each entry keeps its tightest row, and gets another if the best way on is tighter still.
    private void addRows(double[] best, int[] actions, double tie) {
        for (List<Excursions.Way> ways : rows) {
            ways.sort(Comparator.comparingDouble(way -> way.worth(values, gain)));
            ways.subList(Math.min(1, ways.size()), ways.size()).clear();
        }
        int[] violated = Lists.where(
                best.length,
                entry -> rows.get(entry).stream().allMatch(way -> way.worth(values, gain) > best[entry] + tie));
        List<Excursions.Way> ways = excursions.follow(violated, actions, bellman.workers);
        for (int i = 0; i < violated.length; i++) {
            rows.get(violated[i]).add(ways.get(i));
        }
    }

    // On average the first program finds the gain. The second raises the values around the entry most visited.
    private boolean improve(double unit) {
        int pinned = -1;
        if (bellman.average) {
            double longest = rows.stream()
                    .flatMap(List::stream)
                    .mapToDouble(Excursions.Way::time)
                    .max()
                    .orElseThrow();
            LinearProgram program = LinearProgram.maximise();
            // Only differences of values count. Unless one is held, rounding in the rows makes the gain seem unbounded.
            program.variable(0, 0, 0);
            rows.stream().skip(1).forEach(entry -> program.free(0));
            int rise = program.free(1);
            List<Integer> owners = new ArrayList<>();
            for (int entry = 0; entry < values.length; entry++) {
                for (Excursions.Way way : rows.get(entry)) {
                    row(program, entry, way).plus(way.time() / longest, rise).atMost(slack(entry, way, unit));
                    owners.add(entry);
                }
            }
            Optional<LinearSolution> solution = solve(program);
            if (solution.isEmpty()) {
                return false;
            }
            gain += solution.get().value(rise) * unit / longest;
            Optional<Integer> dearest =
                    IntStream.range(0, owners.size()).boxed().max(Comparator.comparingDouble(solution.get()::dual));
            pinned = owners.get(dearest.orElseThrow());
        }
        return raise(pinned, unit);
    }

    private boolean raise(int pinned, double unit) {
        LinearProgram program = LinearProgram.maximise();
        for (int entry = 0; entry < values.length; entry++) {
            program.variable(
                    entry == pinned ? 0 : Double.NEGATIVE_INFINITY,
                    entry == pinned ? 0 : bellman.average ? FAR : Double.POSITIVE_INFINITY,
                    1);
        }
        for (int entry = 0; entry < values.length; entry++) {
            for (Excursions.Way way : entry == pinned ? List.<Excursions.Way>of() : rows.get(entry)) {
                row(program, entry, way).atMost(slack(entry, way, unit));
            }
        }
        Optional<LinearSolution> solution = solve(program);
        solution.ifPresent(found -> Arrays.setAll(values, entry -> values[entry] + found.value(entry) * unit));
        return solution.isPresent();
    }

    // What is left out goes to the likeliest entry, so that a change of all the values alike is still exact.
    private static LinearProgram.Row row(LinearProgram program, int entry, Excursions.Way way) {
        LinearProgram.Row row = program.row().plus(1, entry);
        int likeliest = 0;
        for (int i = 0; i < way.next().length; i++) {
            likeliest = way.weights()[i] > way.weights()[likeliest] ? i : likeliest;
        }
        for (int i = 0; i < way.next().length; i++) {
            if (way.weights()[likeliest] >= LEAST_WEIGHT) {
                row.plus(-way.weights()[i], way.next()[way.weights()[i] < LEAST_WEIGHT ? likeliest : i]);
            }
        }
        return row;
    }

    private double slack(int entry, Excursions.Way way, double unit) {
        return Math.min(FAR, (way.worth(values, gain) - values[entry]) / unit);
    }

    private Optional<LinearSolution> solve(LinearProgram program) {
        int number = ++programs;
        run.progress()
                .update("linear program", () -> "program " + number + " on " + Text.count(values.length, "state"));
        return program.solveAsScaled(run);
    }
}
