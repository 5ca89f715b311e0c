package overhaul.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import overhaul.run.Lists;

/**
 * A report.
 *
 * @param summary the answer, a labelled line at a time; a terminal shows just this
 */
public record Document(String title, List<Fact> summary, List<String> warnings, List<Section> sections) {
    /** The lines of a terminal that the title and the lead may take. */
    public static final int FIRST_SCREEN = 12;

    private static final int SURE_TO_LEAD = 5;

    /** Returns the part of the summary that comes first: the decision, its cost and how sure it is. */
    public List<Fact> lead() {
        Set<Integer> lines = leading();
        lines.addAll(ranked(Fact.Rank.AFTER_THE_LEAD));
        return facts(lines);
    }

    /** Returns the rest of the summary. */
    public List<Fact> details() {
        Set<Integer> lines = new TreeSet<>(Lists.indexed(summary.size(), line -> line));
        lines.removeAll(leading());
        lines.removeAll(ranked(Fact.Rank.AFTER_THE_LEAD));
        return facts(lines);
    }

    // The first few items lead whatever their length. Each further one is taken whole, if the screen still holds it.
    private Set<Integer> leading() {
        Set<Integer> lines = new TreeSet<>();
        int items = 0;
        for (Fact.Rank rank : List.of(Fact.Rank.LEAD, Fact.Rank.IF_ROOM)) {
            for (List<Integer> item : Lists.groups(ranked(rank), this::head).values()) {
                Set<Integer> more = new TreeSet<>(Lists.concat(lines, item));
                boolean sure = rank == Fact.Rank.LEAD && items++ < SURE_TO_LEAD;
                if (sure
                        || ((lines.contains(head(item.get(0))) || item.contains(head(item.get(0))))
                                && TerminalText.of(facts(more)).lines().count() + 2 <= FIRST_SCREEN)) {
                    lines = more;
                }
            }
        }
        return lines;
    }

    private List<Integer> ranked(Fact.Rank rank) {
        return Lists.filter(
                Lists.indexed(summary.size(), line -> line),
                line -> Collections.max(List.of(
                                summary.get(line).rank(),
                                summary.get(head(line)).rank()))
                        == rank);
    }

    private int head(int line) {
        int head = line;
        while (head > 0 && summary.get(head).label().isEmpty()) {
            head--;
        }
        return head;
    }

    // A line that is parted from its item's first takes the label with it.
    private List<Fact> facts(Set<Integer> lines) {
        List<Fact> facts = new ArrayList<>();
        int last = -1;
        for (int line : lines) {
            Fact fact = summary.get(line);
            facts.add(new Fact(
                    head(line) == last ? "" : summary.get(head(line)).label(), fact.text(), fact.rank(), fact.table()));
            last = head(line);
        }
        return facts;
    }
}
