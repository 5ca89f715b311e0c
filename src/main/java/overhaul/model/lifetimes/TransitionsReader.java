package overhaul.model.lifetimes;

import java.util.List;
import overhaul.fit.Maximum;
import overhaul.fit.RatingFit;
import overhaul.fit.records.RatingTable;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.input.Table;
import overhaul.input.records.Clock;
import overhaul.input.records.Moments;
import overhaul.model.Kind;
import overhaul.model.Labels;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.run.Text;

/** Reads a part's {@code transitions}: a matrix, a file of one, or ratings to fit one to. */
public final class TransitionsReader {
    private TransitionsReader() {}

    public static double[][] read(Field field, Field root, Sources sources) {
        if (!field.isMapping() || field.find("data").isEmpty()) {
            return Kind.matrix(field, sources);
        }
        Field data = field.allowing(List.of("data")).get("data");
        Table table = sources.table(data, RatingTable.HEADER, RatingTable.KEYS);
        Labels labels = Kind.labels(root, "", "period");
        RatingTable ratings = RatingTable.read(table, Clock.of(root, labels.timeUnit()));
        if (Moments.dated(table) && root.find("time_unit").isEmpty()) {
            throw data.error(
                    "the ratings have dates, and the model does not say how long a period is. Add one, such as 'time_unit: years'.");
        }
        double period = root.number("period", 1);
        root.build(() -> {
            Require.positive("period", period);
            return period;
        });
        RatingFit fit = ratings.fit(period, Run.unlimited());
        notes(fit, labels).forEach(ratings.records::note);
        ratings.records.report(sources);
        for (int level = 0; level < fit.levels().size(); level++) {
            if (!fit.known(level)) {
                throw data.error(
                        "no asset in " + table.file() + " was seen to leave level "
                                + Text.quote(fit.levels().get(level))
                                + " for a worse one, so its row cannot be fitted. List the levels under 'levels' without it, or join it to a neighbour, as in '3+4'.");
            }
        }
        CheckedFit.require(fit.misfits(), data, "ratings");
        fit.warnings()
                .forEach(warning -> sources.warn("For " + LifetimeReader.sourceName(table.file()) + ": " + warning));
        return fit.transitions();
    }

    private static List<String> notes(RatingFit fit, Labels labels) {
        Maximum.Parameter life = fit.life();
        return List.of(
                "In the model they are levels 1 to " + fit.levels().size() + ", and the last is a failure.",
                "On the matrix fitted to the other " + Text.count(fit.pairs().size(), "pair")
                        + ", a new part fails after " + labels.duration(Text.round(life.value(), 3))
                        + " on average, with a 95% interval of " + Text.number(life.low(), 3) + " to "
                        + Text.number(life.high(), 3) + ". The proof is only about that matrix.");
    }
}
