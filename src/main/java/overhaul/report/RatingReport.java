package overhaul.report;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import overhaul.document.Chart;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Plot;
import overhaul.fit.Maximum;
import overhaul.fit.RatingFit;
import overhaul.model.Labels;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Reports a matrix that was fitted to condition ratings. */
public final class RatingReport {
    private static final int MOST_PLOTS = 8;
    private static final int MOST_POINTS = 12;

    private final RatingFit fit;
    private final double[][] matrix;
    private final List<Integer> levels;

    private RatingReport(RatingFit fit) {
        this.fit = fit;
        matrix = fit.transitions();
        levels = Lists.indexed(matrix.length, level -> level);
    }

    /**
     * Reports it.
     *
     * @param labels with the unit that times are to be given in
     */
    public static Report of(RatingFit fit, Labels labels) {
        return new RatingReport(fit).report(labels);
    }

    private Report report(Labels labels) {
        FitPage page = new FitPage();
        String period = labels.duration(Text.round(fit.period(), 10));
        Columns<Integer> table = Columns.of(levels).and("from", fit.levels()::get);
        levels.forEach(to -> table.and(
                "to " + fit.levels().get(to), from -> fit.known(from) ? Text.number(matrix[from][to], 3) : "?"));
        table.and("pairs", from -> Text.count(pairs(from).size()));
        String meaning = "These are the chances of moving within " + period + ".";
        page.summary.add(new Fact("Matrix", meaning, Fact.Rank.LEAD, Optional.of(table.titled(""))));
        Maximum.Parameter life = fit.life();
        if (Lists.all(levels, fit::known)) {
            page.paste("transitions", Lists.map(levels, this::pasteable));
            String sentence = "The mean time from the best level to the worst, in " + labels.timeUnits() + ", is "
                    + FitPage.interval(life)
                    + ".";
            page.summary.add(new Fact("Life", sentence));
        }
        page.likelihood(fit.logLikelihood());
        String data = "The fit uses " + Text.count(fit.pairs().size(), "pair") + " of ratings, and leaves out "
                + Text.count(fit.repairs())
                + " that improved. A repair between two ratings that it did not improve goes unseen, and makes the wear look slower.";
        page.summary.add(new Fact("Data", data));
        List<Optional<List<Object>>> ranges = rows((from, to) ->
                List.of(fit.chance(from, to).low(), fit.chance(from, to).high()));
        page.fields
                .and("levels", fit.levels())
                .and("period", fit.period())
                .and("transitions", rows((from, to) -> matrix[from][to]))
                .and("transition_intervals", ranges)
                .and("log_likelihood", fit.logLikelihood())
                .and("pairs", fit.pairs().size())
                .and("pairs_from", Lists.map(levels, from -> pairs(from).size()))
                .and("repairs", fit.repairs())
                .and("mean", life.value())
                .and("mean_interval", List.of(life.low(), life.high()));
        page.blocks.add(intervals());
        Lists.head(Lists.filter(levels, from -> from < matrix.length - 1 && fit.known(from)), MOST_PLOTS)
                .forEach(from -> page.blocks.add(stays(from, labels, fit.period())));
        return page.report(labels.name() + ": transitions between ratings", fit.warnings());
    }

    private List<RatingFit.Pair> pairs(int from) {
        return Lists.filter(fit.pairs(), pair -> pair.from() == from);
    }

    private List<Optional<List<Object>>> rows(BiFunction<Integer, Integer, Object> cell) {
        return Lists.map(
                levels,
                from -> Optional.of(from).filter(fit::known).map(any -> Lists.map(levels, to -> cell.apply(from, to))));
    }

    // The chance of staying takes up the rounding, so that the row still sums to 1.
    private List<Double> pasteable(int from) {
        List<Long> parts = Lists.map(levels, to -> to == from ? 0 : (long) (1e7 * matrix[from][to]));
        double rest = 1e7 - Lists.sum(parts, part -> part);
        return Lists.map(levels, to -> (to == from ? rest : parts.get(to)) / 1e7);
    }

    private Listing intervals() {
        List<int[]> moves = levels.stream()
                .filter(fit::known)
                .flatMap(from -> levels.stream()
                        .filter(to -> to >= from && from < matrix.length - 1)
                        .map(to -> new int[] {from, to}))
                .toList();
        Function<int[], String> range = move -> {
            Maximum.Parameter chance = fit.chance(move[0], move[1]);
            return Text.number(chance.low(), 3) + " to " + Text.number(chance.high(), 3);
        };
        return Columns.of(moves)
                .and("from", move -> fit.levels().get(move[0]))
                .and("to", move -> fit.levels().get(move[1]))
                .and("chance", 3, move -> matrix[move[0]][move[1]])
                .and("95% interval", range)
                .titled("Each chance with its interval");
    }

    // Pairs with like times between them make one point.
    private Plot stays(int from, Labels labels, double period) {
        List<RatingFit.Pair> pairs = pairs(from);
        double longest = Lists.max(pairs, RatingFit.Pair::time);
        List<List<RatingFit.Pair>> groups =
                List.copyOf(Lists.groups(pairs, pair -> Math.round(MOST_POINTS * pair.time() / longest))
                        .values());
        return new Chart("time between two ratings (" + labels.timeUnits() + ")", "still at the level (share)")
                .points(
                        "seen",
                        groups.size(),
                        i -> period
                                * Lists.sum(groups.get(i), RatingFit.Pair::time)
                                / groups.get(i).size(),
                        i -> Lists.sum(groups.get(i), pair -> pair.to() == from ? 1 : 0)
                                / groups.get(i).size())
                .and(List.of(FitPage.line("fitted", period * longest, time -> fit.stays(from, time / period))))
                .titled("Staying at level " + fit.levels().get(from));
    }
}
