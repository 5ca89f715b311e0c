package overhaul.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * Proves the best tables by branch and bound, in passes with a rising cutoff. A pass that finds nothing proves that no
 * error is below the least it dropped, so there is a valid bound whenever time runs out.
 *
 * <p>A pass is cut into boxes that share nothing, and its answer is that of taking them in order, so it does not
 * depend on the threads.
 */
record Enumeration(FitProblem problem, FitBounds fitBounds, Run run) {
    private static final int HALVINGS_BEFORE_SHARING = 11;

    private record Part(Incumbent best, double bound, long boxes) {}

    Search search() {
        while (!fitBounds.closed() && !run.passed()) {
            pass(FitBounds.nextCutoff(problem, fitBounds.bound(), fitBounds.error()));
        }
        return fitBounds.finish(true, Search.TIME_LIMIT);
    }

    private void pass(double cutoff) {
        int[] lowest = Lists.ints(problem.variables, any -> 1);
        int[] highest = Lists.ints(problem.variables, problem::highest);
        List<BoxSearch.Box> boxes = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        parts.add(search(new BoxSearch.Box(lowest, highest), cutoff, HALVINGS_BEFORE_SHARING, boxes::add, run::passed));
        AtomicInteger firstToSuffice = new AtomicInteger(parts.get(0).best().suffices() ? -1 : boxes.size());
        List<Part> shared = run.workers().map(boxes.size(), index -> {
            run.progress().update("enumeration", () -> fitBounds.describe() + ", box " + index + " of " + boxes.size());
            BooleanSupplier stop = () -> firstToSuffice.get() < index || run.passed();
            Part part = search(boxes.get(index), cutoff, Integer.MAX_VALUE, box -> {}, stop);
            if (part.best().suffices()) {
                firstToSuffice.accumulateAndGet(index, Math::min);
            }
            return part;
        });
        parts.addAll(shared.subList(0, Math.min(boxes.size(), firstToSuffice.get() + 1)));
        for (Part part : parts) {
            fitBounds.count(part.boxes());
            if (part.best().error() < fitBounds.error()) {
                fitBounds.offer(part.best().candidate());
            }
        }
        fitBounds.raise(Lists.min(parts, Part::bound));
    }

    private Part search(
            BoxSearch.Box box, double cutoff, int halvings, Consumer<BoxSearch.Box> handOver, BooleanSupplier stop) {
        Incumbent best = new Incumbent(fitBounds.bound(), run);
        BoxSearch search = BoxSearch.of(problem, cutoff, best, stop);
        search.search(box, halvings, handOver);
        return new Part(best, search.bound(), search.boxes());
    }
}
