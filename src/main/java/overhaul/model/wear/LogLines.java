package overhaul.model.wear;

import java.util.List;
import java.util.Optional;

/**
 * Where a log's records stand in its file.
 *
 * @param lines by asset, part and record; empty for a log that came from no file
 * @param statesEvents whether the file says why each part was replaced
 */
public record LogLines(String file, List<List<List<Integer>>> lines, boolean statesEvents) {
    /** For a log that was built in code. */
    public static final LogLines NONE = new LogLines("", List.of(), false);

    /** Returns the line of an asset's nth record of a part, all counted from 0. */
    public Optional<Integer> line(int asset, int part, int n) {
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(lines.get(asset).get(part).get(n));
    }

    /** Returns that record's place, as a message names it. */
    public String place(int asset, int part, int n) {
        return line(asset, part, n)
                .map(line -> file + ":" + line)
                .orElse("asset " + (asset + 1) + ", record " + (n + 1));
    }
}
