package overhaul.internal.model.arena;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import overhaul.internal.run.Lists;
import overhaul.model.Notation;
import overhaul.model.ProcessAnswer;
import overhaul.process.Policy;
import overhaul.run.Settings;
import overhaul.solver.ActionValues;
import overhaul.solver.Solution;

/** A solved process, asked in an arena's numbers. */
public final class ProcessAdvisor implements Advisor {
    private final Arena arena;
    private final Solution solution;
    private final Notation notation;
    private final Settings settings;
    private @Nullable ActionValues values;

    public ProcessAdvisor(Arena arena, ProcessAnswer answer, Settings settings) {
        this.arena = arena;
        this.settings = settings;
        solution = answer.solution();
        notation = answer.model().notation();
    }

    /** Returns any policy of a process, which knows no costs. */
    public static Advisor of(Arena arena, Notation notation, Policy policy) {
        return (period, state) -> {
            List<String> cells = cells(arena, period, state);
            int number = notation.parseState(cells);
            return arena.numbers(notation.asWritten(cells).actionCells(number, policy.action(number)));
        };
    }

    private static List<String> cells(Arena arena, int period, double[] state) {
        return Lists.concat(
                arena.criterion().hasHorizon() ? List.of(Integer.toString(period)) : List.of(),
                arena.states().cells(state));
    }

    @Override
    public int[] action(int period, double[] state) {
        return of(arena, notation, solution.policy()).action(period, state);
    }

    @Override
    public double value(int period, double[] state) {
        return solution.value(notation.parseState(cells(arena, period, state)));
    }

    @Override
    public ToDoubleFunction<int[]> costs(int period, double[] state) {
        ActionValues known = Objects.requireNonNullElseGet(values, () -> new ActionValues(solution, settings));
        values = known;
        List<String> cells = cells(arena, period, state);
        int number = notation.parseState(cells);
        Notation written = notation.asWritten(cells);
        return action -> known.cost(number, written.parseAction(number, arena.cells(action)));
    }
}
