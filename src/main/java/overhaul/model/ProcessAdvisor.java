package overhaul.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import overhaul.arena.Advisor;
import overhaul.arena.Arena;
import overhaul.arena.Notation;
import overhaul.process.Policy;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.solver.ActionValues;

/** A solved process, asked in an arena's numbers. Where its ages are cut off, it follows them as far as a state needs. */
final class ProcessAdvisor implements Advisor {
    private final Arena arena;
    private final Run run;
    private ProcessAnswer answer;
    private Notation notation;
    private Optional<Abridged.Knowledge> knowledge;
    private @Nullable ActionValues values;

    ProcessAdvisor(Arena arena, ProcessAnswer answer, Run run) {
        this.arena = arena;
        this.answer = answer;
        this.run = run;
        notation = answer.model().notation();
        knowledge = answer.model() instanceof Abridged brief ? Optional.of(brief.knowledge(answer)) : Optional.empty();
    }

    /** Returns any policy of a process, which knows no costs. */
    static Advisor of(Arena arena, Notation notation, Policy policy) {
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

    private void reach(List<String> cells, boolean everyAction) {
        if (knowledge.filter(own -> everyAction || !own.knows(cells)).isPresent()) {
            knowledge = knowledge.map(own -> own.reaching(cells, run));
            answer = knowledge.orElseThrow().answer();
            notation = answer.model().notation();
        }
    }

    @Override
    public synchronized int[] action(int period, double[] state) {
        reach(cells(arena, period, state), false);
        return of(arena, notation, answer.solution().policy()).action(period, state);
    }

    @Override
    public synchronized double value(int period, double[] state) {
        List<String> cells = cells(arena, period, state);
        reach(cells, false);
        return answer.solution().value(notation.parseState(cells));
    }

    @Override
    public synchronized ToDoubleFunction<int[]> costs(int period, double[] state) {
        List<String> cells = cells(arena, period, state);
        reach(cells, true);
        Function<Abridged.Knowledge, ActionValues> everyCost = own -> own.actionValues(cells, run)
                .orElseThrow(
                        () -> new LimitException(
                                "Only the best action is known in this state: the others would take too many ages to follow. Set a longer period."));
        ActionValues known = knowledge.map(everyCost).orElseGet(this::values);
        int number = notation.parseState(cells);
        Notation written = notation.asWritten(cells);
        return action -> known.cost(number, written.parseAction(number, arena.cells(action)));
    }

    private ActionValues values() {
        values = Objects.requireNonNullElseGet(values, () -> new ActionValues(answer.solution(), run));
        return values;
    }
}
