package overhaul.document;

import java.util.List;

/**
 * The action in each cell of a grid. With more than two axes the reader picks two and fixes the rest.
 *
 * @param across the axis that runs across at first; the next one runs up
 * @param actions the name of each colour
 * @param cells each cell's index into {@code actions}, the first axis varying slowest
 * @param notes texts that cells may show
 * @param cellNotes each cell's index into {@code notes}; empty if cells show none
 * @param path points to join, each a position along the first two axes
 */
public record PolicyMap(
        String title,
        List<Axis> axes,
        int across,
        List<String> actions,
        List<Integer> cells,
        List<String> notes,
        List<Integer> cellNotes,
        List<Series.Point> path)
        implements Block {}
