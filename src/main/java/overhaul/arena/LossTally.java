package overhaul.arena;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import overhaul.solver.ActionValues;
import overhaul.solver.Loss;
import overhaul.solver.Solution;

/** Adds up a policy's visits by state and action, and keeps one situation in which it took each. */
public final class LossTally {
    private static final int MOST_KEPT = 300_000;

    /** A loss, with a situation and the decision made there. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Seen(Loss loss, int[] situation, int[] decision) {}

    private final PolicyView view;
    private final ActionValues values;
    private final Map<Long, Seen> seen = new LinkedHashMap<>();

    public LossTally(PolicyView view, ActionValues values) {
        this.view = view;
        this.values = values;
    }

    /** Adds visits, as {@link overhaul.solver.Visits} counts them. */
    public void add(int[] situation, int[] decision, double rate, double count) {
        int action = view.action(situation, decision);
        add(new Seen(Loss.of(values, view.state(situation), action, rate, count), situation, decision), action);
    }

    void add(Seen visit, int action) {
        long key = ((long) visit.loss().state() << Integer.SIZE) | action;
        if (visit.loss().loss() > 0 && (seen.size() < MOST_KEPT || seen.containsKey(key))) {
            seen.merge(key, visit, (old, more) -> {
                Loss loss = old.loss();
                double visits = loss.visits() + more.loss().visits();
                return scaled(old, visits, loss.loss() + more.loss().loss());
            });
        }
    }

    private static Seen scaled(Seen old, double visits, double loss) {
        return new Seen(
                new Loss(old.loss().state(), visits, old.loss().extraCost(), loss), old.situation(), old.decision());
    }

    /** Returns the largest losses, worst first, after dividing by the histories or the time that they were added over. */
    public List<Seen> largest(int count, double over, Solution optimum) {
        return seen.values().stream()
                .map(each ->
                        scaled(each, each.loss().visits() / over, each.loss().loss() / over))
                .filter(each -> each.loss().matters(optimum))
                .sorted(Comparator.comparingDouble(each -> -each.loss().loss()))
                .limit(count)
                .toList();
    }
}
