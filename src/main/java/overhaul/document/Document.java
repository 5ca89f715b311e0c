package overhaul.document;

import java.util.List;

/**
 * A report.
 *
 * @param summary the answer, a labelled line at a time; a terminal shows just this
 */
public record Document(String title, List<Fact> summary, List<String> warnings, List<Section> sections) {}
