package overhaul.io;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.arena.Notation;
import overhaul.model.DecisionModel;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.Kernel;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Text;

/** Writes a decision process entry by entry, as the {@code mdp} kind's table or as PRISM's explicit files. */
final class ProcessExport {
    private static final double MOST_ROWS = 5e7;
    private static final int BYTES_A_ROW = 50;
    private static final int STEPS_FOR_AVERAGE = 100_000;

    private final DecisionProcess process;
    private final Notation notation;
    private final Choices choices;
    private final boolean average;

    private record Pair(int state, int action, int post) {}

    ProcessExport(DecisionModel model) {
        process = model.process();
        notation = model.notation();
        choices = process.choices();
        average = process.criterion().longRun();
        Kernel kernel = process.drift().kernel();
        long pairs =
                IntStream.range(0, process.states()).mapToLong(choices::actions).sum();
        double rows = kernel.entries() / kernel.rows() * (double) pairs;
        if (rows > MOST_ROWS) {
            throw new LimitException("Multiplied out, the process has about " + Text.count((long) rows)
                    + " transitions, or " + Memory.describe(rows * BYTES_A_ROW) + "; the limit is "
                    + Text.count((long) MOST_ROWS) + ". Export it as mps, which stays sparse, or use a smaller model.");
        }
    }

    private Stream<Pair> pairs(int state) {
        return IntStream.range(0, choices.actions(state))
                .filter(action -> choices.allows(state, action))
                .mapToObj(action -> new Pair(state, action, choices.post(state, action)));
    }

    // State number `states` is the end, which follows an empty row.
    private SortedMap<Integer, Double> successors(Pair pair, double share, int otherwise) {
        SortedMap<Integer, Double> next = new TreeMap<>();
        process.drift()
                .kernel()
                .forEach(pair.post(), (state, probability) -> next.merge(state, share * probability, Double::sum));
        double left = next.isEmpty() ? 1 : 1 - share;
        next.merge(next.isEmpty() ? process.states() : otherwise, left, Double::sum);
        next.values().removeIf(probability -> probability == 0);
        return next;
    }

    Map<String, OutputFolder.Content> table() {
        double discount = process.criterion().discount(1);
        IntFunction<String> name = state -> state == process.states() ? "end" : notation.describeState(state);
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        files.put("transitions.csv", out -> {
            Csv.write(out, List.of("state", "action", "cost", "duration", "next_state", "probability"), Stream.empty());
            for (int i = 0; i < process.states(); i++) {
                for (Pair pair : pairs((process.start() + i) % process.states()).toList()) {
                    List<String> start = List.of(
                            name.apply(pair.state()),
                            notation.describeAction(pair.state(), pair.action()),
                            Text.exact(choices.cost(pair.state(), pair.action())),
                            Text.exact(process.drift().duration(pair.post())));
                    for (Map.Entry<Integer, Double> next :
                            successors(pair, 1, pair.state()).entrySet()) {
                        String chance = Text.exact(Math.min(1, next.getValue()));
                        Csv.writeRow(out, Lists.concat(start, List.of(name.apply(next.getKey()), chance)));
                    }
                }
            }
            out.write(process.criterion().hasHorizon() ? "end,stay,0,1,end,1\n" : "");
        });
        String criterion = average ? "criterion: average" : "discount: " + Text.exact(discount);
        files.put(
                "model.yaml", OutputFolder.Content.of("kind: mdp\ntransitions: transitions.csv\n" + criterion + "\n"));
        return files;
    }

    /**
     * Discounting becomes a chance of ending. On average, a step is the shortest duration, and a longer action stays put
     * for the rest. PRISM takes no negative rewards, so a constant is added to the value and taken off in the property.
     */
    Map<String, OutputFolder.Content> prism() {
        if (process.criterion().untilGoal()) {
            throw new LimitException(
                    "The total cost has no PRISM form here. Export it as csv, lp or mps, or give it a discount or a horizon.");
        }
        ToDoubleFunction<Pair> weight =
                pair -> process.criterion().weight(process.drift().duration(pair.post()));
        Supplier<Stream<Pair>> all =
                () -> IntStream.range(0, process.states()).boxed().flatMap(this::pairs);
        ToDoubleFunction<ProcessExport.Pair> weighted =
                pair -> choices.cost(pair.state(), pair.action()) * weight.applyAsDouble(pair);
        double shift = Math.max(0, -all.get().mapToDouble(weighted).min().orElseThrow());
        ToDoubleFunction<Pair> reward =
                pair -> Math.max(0, choices.cost(pair.state(), pair.action()) + shift / weight.applyAsDouble(pair))
                        * (average ? weight.applyAsDouble(pair) : 1);
        int end = process.states();
        String sizes = (end + 1) + " " + (all.get().count() + 1) + " ";
        long transitions = all.get().mapToLong(pair -> moves(pair).size()).sum();
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        files.put("model.tra", out -> {
            writeChoices(
                    out.append(sizes).append(Long.toString(transitions + 1)).append('\n'),
                    (pair, probability) -> probability);
            out.write(end + " 0 " + end + " 1\n");
        });
        OutputFolder.Content rewards = out -> writeChoices(
                out.append(sizes).append(Long.toString(transitions)).append('\n'),
                (pair, probability) -> reward.applyAsDouble(pair));
        files.put("model.trew", rewards);
        String labels = "0=\"init\" 1=\"deadlock\" 2=\"end\"\n" + process.start() + ": 0\n" + end + ": 2\n";
        files.put("model.lab", OutputFolder.Content.of(labels));
        String query =
                average ? "Rmin=? [ C<=" + STEPS_FOR_AVERAGE + " ] / " + STEPS_FOR_AVERAGE : "Rmin=? [ F \"end\" ]";
        files.put("model.props", OutputFolder.Content.of("(" + query + ") - " + Text.exact(shift) + "\n"));
        return files;
    }

    private SortedMap<Integer, Double> moves(Pair pair) {
        double duration = process.drift().duration(pair.post());
        return average
                ? successors(pair, process.drift().shortest() / duration, pair.state())
                : successors(pair, process.criterion().discount(duration), process.states());
    }

    private void writeChoices(Writer out, ToDoubleBiFunction<Pair, Double> figure) throws IOException {
        for (int state = 0; state < process.states(); state++) {
            List<Pair> pairs = pairs(state).toList();
            for (int choice = 0; choice < pairs.size(); choice++) {
                for (Map.Entry<Integer, Double> next : moves(pairs.get(choice)).entrySet()) {
                    out.write(state + " " + choice + " " + next.getKey() + " "
                            + Text.exact(figure.applyAsDouble(pairs.get(choice), next.getValue())) + "\n");
                }
            }
        }
    }
}
