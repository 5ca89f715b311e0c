package overhaul.fit.records;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import overhaul.fit.Chance;
import overhaul.fit.Covariate;
import overhaul.fit.Life;
import overhaul.fit.Lifetimes;
import overhaul.input.Column;
import overhaul.input.InputException;
import overhaul.input.RecordHeadings;
import overhaul.input.records.Records;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Text;

/**
 * Looks for an unused column that splits the lives, by the log-rank test. A column of numbers is cut into thirds. The level
 * is shared among all the tests (Bonferroni), so that a table of idle columns draws a warning at most once in a hundred.
 */
final class Splits {
    private static final int MOST_WORDS = 30;
    private static final double FEWEST_EXPECTED = 3;

    /** With very many failures, a difference that is certain may still be too small to matter. */
    private static final double MATERIAL = 1.2;

    private final Records records;
    private final List<Column> columns;
    private final int samples;

    /** Takes the number of samples on which each column will be tried. */
    Splits(Records records, int samples) {
        this.records = records;
        this.samples = samples;
        Optional<String> cause = records.table.columns().stream()
                .filter(column -> RecordHeadings.is(RecordHeadings.CAUSE, column))
                .map(Column::heading)
                .findFirst();
        Predicate<Column> candidate = column -> !cause.equals(Optional.of(column.heading()))
                && !RecordHeadings.is(RecordHeadings.IDENTIFIER, column)
                && !column.holdsDates()
                && !Events.holdsEvents(column)
                && column.tally(MOST_WORDS).map(words -> words.size() > 1).orElse(column.holdsNumber(0));
        columns = Lists.filter(records.unused(), candidate);
    }

    boolean any() {
        return !columns.isEmpty();
    }

    /**
     * Warns of each such column.
     *
     * @param lives those that were traced, or the same with the effect of the covariates taken out
     * @param of what follows the words "the lives"
     * @param advice what to do about it, if that is not to set an option
     */
    void warn(Traced traced, Lifetimes lives, String of, String advice) {
        double[] expected = any() ? expected(lives) : new double[0];
        for (Column column : columns) {
            test(groups(column, traced, lives, expected), columns.size() * (double) samples)
                    .ifPresent(split -> records.warn("the column " + Text.quote(column.heading())
                            + " is not used, but splits the lives" + of + " (" + Chance.words(split.p())
                            + ", allowing for " + Text.count(columns.size(), "column")
                            + " tried): units fail sooner where it is " + Text.quote(split.worst())
                            + " than where it is " + Text.quote(split.best())
                            + ". One lifetime then suits neither. If it is known when a life begins, "
                            + (advice.isEmpty() ? "name it in " + records.options.spell("covariates") : advice) + "."));
        }
    }

    /** Returns whether one column splits some lives. */
    boolean differ(Traced traced, Column column) {
        return column.tally(MOST_WORDS).filter(words -> words.size() > 1).isPresent()
                && test(groups(column, traced, traced.lives(), expected(traced.lives())), 1)
                        .isPresent();
    }

    private static List<Group> groups(Column column, Traced traced, Lifetimes lives, double[] expected) {
        int[] rows = Lists.ints(expected.length, traced.condition().apply(column));
        int[] known = Lists.where(rows.length, life -> rows[life] >= 0 && !column.missing(rows[life]));
        Map<String, Group> tally = new TreeMap<>();
        // A column that is filled in only at a failure tells of that, and of no condition.
        IntPredicate survives = life -> !lives.each().get(life).failed();
        if (known.length > rows.length / 2
                && (known.length == rows.length || Arrays.stream(known).anyMatch(survives))) {
            grouped(column, Arrays.stream(known).map(life -> rows[life]).toArray())
                    .ifPresent(groups -> {
                        for (int i = 0; i < known.length; i++) {
                            Life life = lives.each().get(known[i]);
                            double expectation = life.count() * expected[known[i]];
                            Splits.Group share =
                                    new Group(groups.text(i), life.failed() ? life.count() : 0, expectation);
                            tally.merge(groups.text(i), share, Group::plus);
                        }
                    });
        }
        return Lists.filter(tally.values(), group -> group.expected() >= FEWEST_EXPECTED);
    }

    private static Optional<Covariate> grouped(Column column, int[] rows) {
        try {
            return Optional.of(LifeColumns.covariate(column, rows).grouped());
        } catch (InputException | InvalidValueException notAllNumbers) {
            Function<Map<String, Integer>, Covariate> byWords = any -> Covariate.ofWords(
                    column.heading(), Arrays.stream(rows).mapToObj(column::text).toList());
            return column.tally(MOST_WORDS).map(byWords);
        }
    }

    private record Group(String name, double observed, double expected) {
        Group plus(Group other) {
            return new Group(name, observed + other.observed, expected + other.expected);
        }

        double rate() {
            return observed / expected;
        }
    }

    // The hazard that each life lived through. Within an interval it is the mean over the ages at which the life may
    // have ended.
    private static double[] expected(Lifetimes lives) {
        NavigableMap<Double, Double> curve = lives.nelsonAalen();
        DoubleUnaryOperator hazard =
                age -> Objects.requireNonNull(curve.floorEntry(age)).getValue();
        return Lists.doubles(lives.each(), life -> {
            double within = life.failed() ? hazard.applyAsDouble(life.upper()) - hazard.applyAsDouble(life.lower()) : 0;
            return hazard.applyAsDouble(life.lower())
                    - hazard.applyAsDouble(life.entry())
                    + (within == 0 ? 0 : 1 - within / Math.expm1(within));
        });
    }

    private record Split(double p, String worst, String best) {}

    private static Optional<Split> test(List<Group> groups, double tests) {
        if (groups.size() < 2) {
            return Optional.empty();
        }
        double usual = Lists.sum(groups, Group::observed) / Lists.sum(groups, Group::expected);
        double statistic = Lists.sum(
                groups, group -> Math.pow(group.observed() - usual * group.expected(), 2) / (usual * group.expected()));
        double p = tests * Chance.ofChiSquare(statistic, groups.size() - 1);
        Group best = Lists.least(groups, Group::rate);
        Group worst = Lists.least(groups, group -> -group.rate());
        return Optional.of(new Split(p, worst.name(), best.name()))
                .filter(any -> p < Chance.LEVEL && worst.rate() > MATERIAL * best.rate());
    }
}
