package overhaul.model.factored.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import overhaul.model.factored.script.Interpreter;
import overhaul.model.factored.script.Script;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.PlainChoices;
import overhaul.process.SparseKernel;
import overhaul.run.LimitException;
import overhaul.run.Lists;

/** A script multiplied out by running the interpreter down every path from every state that can be reached. */
final class EveryPath {
    /** Goes through the forks of a run like an odometer. */
    private static final class Forks {
        private final List<int[]> taken = new ArrayList<>();
        private int next;

        int pick(int options) {
            if (next == taken.size()) {
                taken.add(new int[] {0, options});
            }
            return taken.get(next++)[0];
        }

        Forks again() {
            next = 0;
            return this;
        }

        boolean advance() {
            while (!taken.isEmpty() && ++taken.get(taken.size() - 1)[0] == taken.get(taken.size() - 1)[1]) {
                taken.remove(taken.size() - 1);
            }
            return !taken.isEmpty();
        }
    }

    final List<List<Integer>> states = new ArrayList<>();
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();
    private final List<Integer> firstPairs = new ArrayList<>();
    private final List<double[]> figures = new ArrayList<>();
    private final SparseKernel.Builder kernel = new SparseKernel.Builder(1);
    private final Interpreter interpreter;
    private final Criterion criterion;
    private int pathsLeft = 200_000;

    EveryPath(Script script, Criterion criterion) {
        this.criterion = criterion;
        interpreter = new Interpreter(script);
        number(script.start());
        for (int period = 0; firstPairs.size() < states.size(); period++) {
            for (int end = states.size(); firstPairs.size() < end; ) {
                int[] state = Lists.ints(states.get(firstPairs.size()), Integer::intValue);
                firstPairs.add(figures.size());
                Forks choices = new Forks();
                do {
                    action(state, choices, script.figures(), period + 1 == criterion.periods());
                } while (choices.advance());
            }
        }
        firstPairs.add(figures.size());
    }

    private int number(int[] state) {
        return numbers.computeIfAbsent(Arrays.stream(state).boxed().toList(), found -> {
            states.add(found);
            return states.size() - 1;
        });
    }

    private void action(int[] state, Forks choices, int count, boolean last) {
        double[] mean = new double[count];
        Map<Integer, Double> row = new TreeMap<>();
        Forks draws = new Forks();
        do {
            if (pathsLeft-- == 0) {
                throw new LimitException("Too many paths to go through in a test.");
            }
            choices.again();
            draws.again();
            interpreter.decide(state, (site, allowed) -> allowed.low() + choices.pick(allowed.size()));
            double[] chance = {1};
            int[] next = interpreter.drift(chances -> {
                int[] possible = Lists.where(chances.length, outcome -> chances[outcome] > 0);
                int outcome = possible[draws.pick(possible.length)];
                chance[0] *= chances[outcome];
                return outcome;
            });
            double[] paid = interpreter.paid();
            Arrays.setAll(mean, figure -> mean[figure] + chance[0] * paid[figure]);
            row.merge(last ? 0 : number(next), chance[0], Double::sum);
        } while (draws.advance());
        figures.add(mean);
        kernel.widen(states.size());
        row.forEach(kernel::add);
        kernel.endRow();
    }

    DecisionProcess process(int figure) {
        Choices choices = new PlainChoices(
                states.size(),
                state -> firstPairs.get(state + 1) - firstPairs.get(state),
                (state, action) -> figures.get(firstPairs.get(state) + action)[figure],
                (state, action) -> firstPairs.get(state) + action);
        return DecisionProcess.of(choices, kernel.build(), criterion);
    }
}
