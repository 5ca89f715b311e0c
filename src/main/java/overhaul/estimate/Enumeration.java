package overhaul.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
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
record Enumeration(FitProblem problem, FitBounds fitBounds, long mostBoxes, Run run) {
    private static final int HALVINGS_BEFORE_SHARING = 11;

    private record Part(Incumbent best, double bound, long boxes) {}

    Search search() {
        AtomicLong counted = new AtomicLong();
        BooleanSupplier spent = () -> counted.addAndGet(BoxSearch.BOXES_BETWEEN_LOOKS) > mostBoxes || run.passed();
        while (!fitBounds.closed() && counted.get() <= mostBoxes && !run.passed()) {
            counted.set(fitBounds.evaluations());
            pass(FitBounds.nextCutoff(problem, fitBounds.bound(), fitBounds.error()), spent);
        }
        return fitBounds.finish(true, run.passed() ? Search.TIME_LIMIT : Search.spent(mostBoxes));
    }

    private void pass(double cutoff, BooleanSupplier spent) {

        List<Box> boxes = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        parts.add(search(Box.whole(problem), cutoff, HALVINGS_BEFORE_SHARING, boxes::add, spent));
        AtomicInteger firstToSuffice = new AtomicInteger(parts.get(0).best().suffices() ? -1 : boxes.size());
        List<Part> shared = run.workers().map(boxes.size(), index -> {
            run.progress().update("enumeration", () -> fitBounds.describe() + ", box " + index + " of " + boxes.size());
            BooleanSupplier stop = () -> firstToSuffice.get() < index || spent.getAsBoolean();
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

    private Part search(Box box, double cutoff, int halvings, Consumer<Box> handOver, BooleanSupplier stop) {
        Incumbent best = new Incumbent(fitBounds.bound(), run);
        BoxSearch search = BoxSearch.of(problem, cutoff, best, stop);
        search.search(box, halvings, handOver);
        return new Part(best, search.bound(), search.boxes());
    }
}
