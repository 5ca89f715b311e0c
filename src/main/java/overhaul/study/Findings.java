package overhaul.study;

import java.util.List;
import java.util.Optional;
import overhaul.document.Fact;
import overhaul.document.Section;

/** What the rows of a study show on one question. */
interface Findings {
    List<Fact> facts();

    Optional<Section> section();
}
