package overhaul.model.factored.compiler;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Stream;
import overhaul.run.Lists;
import overhaul.run.Workers;

/** Passages that follow each other, with the spare arrays that carry values from one to the next. It serves any number of threads. */
final class Relay {
    static final int[] NO_ACTIONS = {};

    final Passage[] passages;
    private final List<Tiles> tiles;
    private final int largest;
    private final Queue<double[]> spareValues;
    private final Queue<int[]> spareActions = new ConcurrentLinkedQueue<>();

    /** Takes the length of a spare array, and a store of those that it may share with others. */
    Relay(List<Passage> passages, int largest, Queue<double[]> spareValues) {
        this.passages = passages.toArray(Passage[]::new);
        this.largest = largest;
        this.spareValues = spareValues;
        tiles = Lists.map(passages, Tiles::new);
    }

    Stream<Step> steps() {
        return Arrays.stream(passages).flatMap(passage -> Arrays.stream(passage.steps));
    }

    <R extends Rule> List<List<R>> rules(Function<Step, R> rule) {
        return Lists.map(List.of(passages), passage -> Lists.map(List.of(passage.steps), rule));
    }

    Rule.Strip borrow(boolean withActions) {
        double[] values = Objects.requireNonNullElseGet(spareValues.poll(), () -> new double[largest]);
        return new Rule.Strip(
                values,
                withActions ? Objects.requireNonNullElseGet(spareActions.poll(), () -> new int[largest]) : NO_ACTIONS);
    }

    private Rule.Strip giveBack(Rule.Strip strip, Rule.Strip instead) {
        giveBack(strip);
        return instead;
    }

    void giveBack(Rule.Strip strip) {
        spareValues.add(strip.values());
        if (strip.actions().length > 0) {
            spareActions.add(strip.actions());
        }
    }

    /** Carries values from the last layer to the first. If the source was borrowed, it is given back as soon as it has been read. */
    void backwards(
            List<? extends List<? extends Rule>> rules,
            Rule.Strip source,
            boolean borrowed,
            Rule.Strip target,
            Workers workers) {
        Rule.Strip after = source;
        for (int stage = passages.length - 1; stage >= 0; stage--) {
            Rule.Strip before = stage == 0 ? target : borrow(target.actions().length > 0);
            tiles.get(stage).backwards(rules.get(stage), after, before, workers);
            after = borrowed || stage < passages.length - 1 ? giveBack(after, before) : before;
        }
    }

    /** Returns each passage's steps turned round, in the order in which a sweep takes steps. */
    List<List<Step>> turned(boolean weighted) {
        return Lists.map(
                List.of(passages),
                passage -> Lists.indexed(
                        passage.steps.length,
                        step -> passage.steps[passage.steps.length - 1 - step].transposed(weighted)));
    }

    /** Carries mass from the first layer to the last, and returns it in an array that is borrowed. */
    Rule.Strip forwards(List<List<Step>> turned, double[] mass, Workers workers) {
        Rule.Strip before = new Rule.Strip(mass, NO_ACTIONS);
        for (int stage = 0; stage < passages.length; stage++) {
            Rule.Strip after = borrow(false);
            tiles.get(stage).forwards(turned.get(stage), before, after, workers);
            before = stage > 0 ? giveBack(before, after) : after;
        }
        return before;
    }
}
