package overhaul.document;

import java.util.List;

/** A titled part of a report. */
public record Section(String title, List<Block> blocks) {
    public Section(String title, Block... blocks) {
        this(title, List.of(blocks));
    }
}
