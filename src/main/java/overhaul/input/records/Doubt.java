package overhaul.input.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import overhaul.input.InputException;
import overhaul.input.Remedy;
import overhaul.input.TableOptions;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Text;

/**
 * Something in a table's cells that suggests another reading of it. Only a heading or the user settles it, unless the
 * fit would hardly move.
 *
 * @param question what was found and what is asked, as sentences after the place
 * @param rivals the other readings. With none, nothing can show that the doubt is harmless
 * @param asRead the answer that the table is right as it was read
 */
record Doubt(String place, String question, List<Remedy> rivals, Remedy asRead, Records records) {
    /** The fit moves if a figure changes by this share of its standard error. */
    private static final double MOVES = 0.2;

    /** Reads the table again under each rival, and returns the readings of those that the file allows. A rival that asks further has none. */
    private List<Optional<Records>> readings(Function<Records, ?> reader) {
        List<Optional<Records>> readings = new ArrayList<>();
        for (Remedy rival : rivals) {
            try {
                Records other = records.under(rival);
                Objects.requireNonNull(reader.apply(other));
                readings.add(Optional.of(other));
            } catch (InputException further) {
                readings.addAll(further.remedies().isEmpty() ? List.of() : List.of(Optional.empty()));
            } catch (InvalidValueException impossible) {
                // The file speaks against this rival.
            }
        }
        return readings;
    }

    /** Returns whether some rival reads the table. */
    boolean hasRival(Function<Records, ?> reader) {
        return Lists.any(readings(reader), Optional::isPresent);
    }

    /** Refuses the table if a rival moves the fit, and otherwise notes that none does. */
    void settle(Function<Records, ?> reader) {
        List<Optional<Records>> readings = readings(reader);
        if (rivals.isEmpty()
                || Lists.any(readings, other -> other.map(this::moves).orElse(true))) {
            throw refusal();
        }
        if (!readings.isEmpty()) {
            records.note(
                    "The fit would hardly move if " + Text.list(Lists.map(rivals, Remedy::condition), "or if") + ".");
        }
    }

    private boolean moves(Records other) {
        List<Records.Gauge> ours = records.gauges.get();
        List<Records.Gauge> theirs = other.gauges.get();
        IntPredicate moves = i -> !(Math.abs(ours.get(i).value() - theirs.get(i).value())
                <= MOVES * ours.get(i).error() + 1e-9);
        return ours.size() != theirs.size() || Lists.any(ours.size(), moves);
    }

    InputException refusal() {
        List<Remedy> answers = Lists.concat(rivals, List.of(asRead));
        List<String> options = answers.stream()
                .flatMap(answer -> answer.settings().keySet().stream())
                .map(key -> records.options.spell(TableOptions.option(key)))
                .distinct()
                .toList();
        return new InputException(place, question + " Answer with " + Text.list(options, "or") + ".").or(answers);
    }
}
