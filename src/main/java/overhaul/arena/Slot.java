package overhaul.arena;

import java.util.List;
import overhaul.run.Lists;
import overhaul.run.Names;

/**
 * One number of an action: what is done to a member, or how long to wait.
 *
 * @param cells how the outside protocol writes each number from 0 up
 */
public record Slot(String name, List<String> cells) {
    /** Describes a part that is kept, or replaced. */
    public static Slot replacing(String name) {
        return new Slot(name, List.of("0", "1"));
    }

    /** Describes a member with none and then some named actions. */
    public static Slot acting(String name, List<String> actions) {
        return new Slot(name, Lists.concat(List.of(""), actions));
    }

    /** Returns the number of a cell that the model's notation wrote. */
    public int number(String cell) {
        int number = cells.indexOf(cell);
        return number >= 0
                ? number
                : cell.equals("none") ? 0 : Lists.map(cells, Names::key).indexOf(Names.key(cell));
    }
}
