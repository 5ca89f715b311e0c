package overhaul.model.factored;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import overhaul.arena.Arena;
import overhaul.arena.Slot;
import overhaul.model.factored.compiler.ChoiceRanges;
import overhaul.model.factored.script.Script;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Text;

/**
 * A factored model as an agent plays it, at any size. A slot's number is what is chosen, counted from the least that it can be if
 * that is below 0. A number that is not allowed is clipped, as a strategy's is.
 */
final class FactoredArena implements Arena.InTurn {
    /** A state, and the numbers that each slot may have in it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Masks(double[] state, List<BitSet> allowed) {}

    private final FactoredModel model;
    private final ChoiceRanges ranges;
    private final int[] lowest;
    private final int[] highest;
    private volatile Masks last = new Masks(new double[0], List.of());

    FactoredArena(FactoredModel model) {
        this.model = model;
        ranges = new ChoiceRanges(model.period);
        lowest = new int[model.period.choices.size()];
        highest = new int[lowest.length];
        ranges.explore(new int[0], (choice, numbers) -> {
            lowest[choice] = Math.min(lowest[choice], numbers.low());
            highest[choice] = Math.max(highest[choice], numbers.high());
        });
        double numbers = Lists.sum(lowest.length, choice -> highest[choice] + 1.0 - lowest[choice]);
        if (numbers > Script.LONGEST_LIST) {
            throw new LimitException("The choices can take " + Text.count((long) numbers, "number")
                    + " in all, and an environment's limit is " + Text.count(Script.LONGEST_LIST) + ". Narrow them.");
        }
    }

    Arena arena() {
        List<Slot> slots = Lists.indexed(
                lowest.length,
                choice -> new Slot(
                        model.headings.action.get(choice),
                        Headings.written(IntStream.rangeClosed(lowest[choice], highest[choice])
                                .toArray())));
        List<String> measures = model.period.script.measures();
        return new Arena(model.criterion, model.headings, slots, slots.size(), this, (action, dice) -> {
            ScriptRun path = new ScriptRun(
                    model.players,
                    model.period.script.start(),
                    (player, state, period) ->
                            player.decide(state, (choice, allowed) -> lowest[choice] + action[choice]),
                    0,
                    dice);
            Map<String, DoubleSupplier> figures = new LinkedHashMap<>();
            IntStream.range(0, measures.size())
                    .forEach(measure -> figures.put("recorded_" + measures.get(measure), () -> path.recorded(measure)));
            return new Arena.Play(
                    path,
                    state -> Arrays.setAll(state, cell -> path.state[cell]),
                    state -> path.state = whole(state),
                    figures);
        });
    }

    private static int[] whole(double[] state) {
        return Arrays.stream(state).mapToInt(number -> (int) number).toArray();
    }

    @Override
    public boolean allows(double[] state, int slot, int number) {
        Masks masks = last;
        if (!Arrays.equals(masks.state(), state)) {
            List<BitSet> allowed = Lists.indexed(lowest.length, any -> new BitSet());
            ranges.explore(
                    whole(state),
                    (choice, numbers) -> allowed.get(choice)
                            .set(numbers.low() - lowest[choice], numbers.high() + 1 - lowest[choice]));
            masks = new Masks(state.clone(), allowed);
            last = masks;
        }
        return masks.allowed().get(slot).get(number);
    }

    @Override
    public boolean mend(double[] state, int[] action) {
        int[] given = action.clone();
        int[] chosen = model.players
                .get()
                .decide(whole(state), (choice, allowed) -> allowed.clip((double) lowest[choice] + given[choice]));
        Arrays.setAll(action, choice -> chosen[choice] - lowest[choice]);
        return Arrays.equals(action, given);
    }
}
