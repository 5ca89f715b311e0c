package overhaul.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A report.
 *
 * @param summary the answer, a labelled line at a time; a terminal shows just this
 */
public record Document(String title, List<Fact> summary, List<String> warnings, List<Section> sections) {
    private static final int MOST_LEADING = 5;

    /** Returns the part of the summary that comes first: the decision, its cost and how sure it is. */
    public List<Fact> lead() {
        return part(true);
    }

    /** Returns the rest of the summary. */
    public List<Fact> details() {
        return part(false);
    }

    private List<Fact> part(boolean lead) {
        List<List<Fact>> items = new ArrayList<>();
        for (Fact fact : summary) {
            if (items.isEmpty() || !fact.label().isEmpty()) {
                items.add(new ArrayList<>());
            }
            items.get(items.size() - 1).add(fact);
        }
        List<Integer> leading = IntStream.range(0, items.size())
                .boxed()
                .filter(item -> items.get(item).get(0).rank().compareTo(Fact.Rank.IF_ROOM) <= 0)
                .sorted(Comparator.comparing(item -> items.get(item).get(0).rank()))
                .limit(MOST_LEADING)
                .toList();
        return IntStream.range(0, items.size())
                .filter(item ->
                        (leading.contains(item) || items.get(item).get(0).rank() == Fact.Rank.AFTER_THE_LEAD) == lead)
                .mapToObj(items::get)
                .flatMap(List::stream)
                .toList();
    }
}
