package overhaul.report;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import overhaul.document.Document;
import overhaul.document.Plot;
import overhaul.document.Series;
import overhaul.run.Lists;

/** Numbers the series of a document's plots by name, so that a method looks the same wherever it is drawn. */
final class Palette {
    private final Map<String, Integer> numbers = new HashMap<>();

    // Each name takes the lowest number that none of its neighbours in any plot has.
    Palette(Document document) {
        List<List<String>> plots = document.sections().stream()
                .flatMap(section -> section.blocks().stream())
                .filter(Plot.class::isInstance)
                .map(block -> Lists.map(((Plot) block).series(), Series::name))
                .toList();
        for (String name : plots.stream().flatMap(List::stream).distinct().toList()) {
            BitSet taken = new BitSet();
            plots.stream()
                    .filter(names -> names.contains(name))
                    .flatMap(List::stream)
                    .filter(numbers::containsKey)
                    .mapToInt(this::number)
                    .forEach(taken::set);
            numbers.put(name, taken.nextClearBit(0));
        }
    }

    int number(String name) {
        return numbers.getOrDefault(name, 0);
    }
}
