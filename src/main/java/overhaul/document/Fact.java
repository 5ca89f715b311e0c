package overhaul.document;

import java.util.List;
import java.util.Optional;
import overhaul.run.Lists;

/** A labelled line of a summary; an empty label continues the line above, and comes no sooner than that does.
 *
 * @param table a small one that follows the text
 */
public record Fact(String label, String text, Rank rank, Optional<Listing> table) {
    /** Whether it stands among the few items that lead a report. */
    public enum Rank {
        LEAD,
        IF_ROOM,
        /** It follows them, however many they are. */
        AFTER_THE_LEAD,

        DETAIL
    }

    /** Describes a line with no table. */
    public Fact(String label, String text, Rank rank) {
        this(label, text, rank, Optional.empty());
    }

    /** Describes a line that leads. */
    public Fact(String label, String text) {
        this(label, text, Rank.LEAD);
    }

    /** Returns an item of one line for each sentence. */
    public static List<Fact> item(String label, List<String> sentences, Rank rank) {
        return Lists.indexed(sentences.size(), i -> new Fact(i == 0 ? label : "", sentences.get(i), rank));
    }
}
