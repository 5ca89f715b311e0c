package overhaul.model.factored.compiler;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.run.Workers;

/** Finds the states by counting the paths to each, a period at a time. That is much quicker than {@link Reach} if few periods suffice. */
final class Flood {
    private static final int MOST_PERIODS = 30;

    private Flood() {}

    /** Returns the places that some places lead to, unless that takes too many periods. It sees no mistakes, so there must be none. */
    static Optional<BitSet> from(Collection<Integer> starts, Relay period, Workers workers) {
        List<List<Step>> turned = period.turned(false);
        double[] reached = new double[period.passages[0].before.size];
        starts.forEach(place -> reached[place] = 1);
        for (int periods = 0, count = starts.size(); periods < MOST_PERIODS; periods++) {
            Rule.Strip paths = period.forwards(turned, reached, workers);
            int found = (int) workers.sum(reached.length, (from, to) -> {
                int fresh = 0;
                for (int place = from; place < to; place++) {
                    if (reached[place] == 0 && paths.values()[place] != 0) {
                        reached[place] = 1;
                        fresh++;
                    }
                }
                return fresh;
            });
            period.giveBack(paths);
            count += found;
            if (found == 0 || count == reached.length) {
                BitSet places = new BitSet(reached.length);
                IntStream.range(0, reached.length)
                        .filter(place -> reached[place] != 0)
                        .forEach(places::set);
                return Optional.of(places);
            }
        }
        return Optional.empty();
    }
}
