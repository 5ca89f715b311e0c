package overhaul.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import overhaul.compare.Solved;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.estimate.EstimateReport;
import overhaul.estimate.Estimator;
import overhaul.estimate.Landscape;
import overhaul.input.Field;
import overhaul.io.ModelFile;
import overhaul.model.Model;
import overhaul.model.ProcessAnswer;
import overhaul.model.Score;
import overhaul.model.hidden.HiddenAnswer;
import overhaul.model.wear.WearHistory;
import overhaul.report.Report;
import overhaul.report.SolveReport;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Text;
import overhaul.solver.Figure;

/**
 * Recomputes figures that others have published, from the {@code published} list of a study file. Each entry names a
 * model, a step to run on it, and the field of that step's JSON result to set beside the published value.
 */
final class Published {
    private static final List<String> KEYS = List.of(
            "source", "figure", "value", "model", "set", "run", "at", "periods", "seeds", "field", "reason", "excess");

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private final Path studyFile;
    private final Settings settings;
    private final Map<Object, Map<String, Object>> results = new HashMap<>();

    /** The last model's answer, which the entries that follow it often share. */
    private final Map<Object, Solved> lastSolved = new HashMap<>();

    Published(Path studyFile, Settings settings) {
        this.studyFile = studyFile;
        this.settings = settings;
    }

    Listing table(List<Field> entries) {
        Columns<Field> table = Columns.of(entries)
                .and("source", entry -> entry.get("source").text())
                .and("figure", entry -> entry.get("figure").text())
                .and("published", entry -> entry.get("value").text())
                .and("ours", this::ours);
        if (Lists.any(entries, Published::showsExcess)) {
            table.and("theirs above ours (%)", entry -> showsExcess(entry) ? Text.number(100 * excess(entry), 3) : "");
        }
        return table.and(
                        "reason for a difference",
                        entry -> entry.find("reason").map(Field::text).orElse(""))
                .titled("Published figures")
                .keyedBy(2);
    }

    /** Returns a line for each figure whose excess over ours is the finding, or else how many agree. */
    List<Fact> facts(List<Field> entries) {
        Function<Field, String> excessWords =
                entry -> "For " + entry.get("figure").text() + ", the published figure is "
                        + entry.get("value").text() + " and ours is " + Text.brief(Double.parseDouble(ours(entry)))
                        + ", so theirs is " + Text.percent(Math.abs(excess(entry)))
                        + (excess(entry) < 0 ? " lower." : " higher.");
        List<String> excesses = Lists.map(Lists.filter(entries, Published::showsExcess), excessWords);
        return Fact.item("Found", excesses.isEmpty() ? List.of(agreement(entries)) : excesses, Fact.Rank.LEAD);
    }

    private String agreement(List<Field> entries) {
        List<Field> numbers = Lists.filter(
                entries,
                entry -> NUMBER.matcher(entry.get("value").text()).matches()
                        && NUMBER.matcher(ours(entry)).matches());
        List<Field> different = Lists.filter(numbers, entry -> {
            BigDecimal printed = new BigDecimal(entry.get("value").text());
            BigDecimal rounded = new BigDecimal(ours(entry)).setScale(printed.scale(), RoundingMode.HALF_UP);
            return rounded.compareTo(printed) != 0;
        });
        long explained = Lists.count(different, entry -> entry.find("reason").isPresent());
        String reasons = " The table gives a reason for " + (explained == different.size() ? "each" : explained)
                + " of the " + different.size() + " that differ.";
        int inWords = entries.size() - numbers.size();
        return "Ours equals " + (numbers.size() - different.size()) + " of "
                + Text.count(numbers.size(), "published number") + " to the digits printed."
                + (different.isEmpty() ? "" : reasons)
                + (inWords == 0
                        ? ""
                        : " It also sets ours beside " + Text.count(inWords, "published answer") + " in words.");
    }

    private static boolean showsExcess(Field entry) {
        return entry.find("excess").map(Field::bool).orElse(false);
    }

    private String ours(Field entry) {
        entry.allowing(KEYS);
        Optional<Integer> seeds = entry.find("seeds").map(field -> field.integer(1, 1000));
        List<Object> values = LongStream.range(0, seeds.orElse(1))
                .mapToObj(offset -> pick(result(entry, settings.seed() + offset), entry.get("field")))
                .toList();
        if (showsExcess(entry) && !(values.get(0) instanceof Number)) {
            throw entry.get("excess").error("the field is not a number, so it has no excess. Take this key out.");
        }
        if (values.get(0) instanceof Number) {
            return Text.number(Lists.sum(values, value -> ((Number) value).doubleValue()) / values.size());
        }
        return values.get(0) instanceof List<?> items
                ? Text.list(Lists.map(items, String::valueOf), "and")
                : values.get(0).toString();
    }

    private double excess(Field entry) {
        return entry.get("value").number() / Double.parseDouble(ours(entry)) - 1;
    }

    private Map<String, Object> result(Field entry, long seed) {
        String step = entry.find("run")
                .map(name -> name.oneOf(List.of("solve", "heuristics", "simulation", "annealing-paper")))
                .orElse("solve");
        Path file = studyFile.resolveSibling(entry.get("model").text());
        List<String> overrides = StudyFile.assignments(entry);
        Optional<String> at = entry.find("at").map(Field::text);
        Optional<Field> periods = entry.find("periods");
        String field = entry.get("field").text();
        List<Object> key =
                List.of(step, file, overrides, at, periods.map(Field::text), field.startsWith("landscape"), seed);
        return results.computeIfAbsent(key, any -> {
            Model model = ModelFile.read(file, overrides, Optional.empty()).model();
            if (step.equals("annealing-paper")) {
                if (!(model instanceof WearHistory log)) {
                    throw entry.error("this model has no log to estimate from. Set its history.");
                }
                Run run = settings.withSeed(seed).start();
                return field.startsWith("landscape")
                        ? Map.of("landscape", EstimateReport.fields(Landscape.of(log, run)))
                        : new Report("", EstimateReport.whole(Estimator.ANNEALING_PAPER.estimate(log, run))).fields();
            }
            Run seeded = settings.withSeed(seed).start();
            Solved solved = solve(List.of(file, overrides, seed), model, seeded);
            return periods.map(first -> costOfFirst(solved, first, seeded))
                    .orElseGet(() -> fields(solved, step, at, seeded));
        });
    }

    private Solved solve(Object key, Model model, Run seeded) {
        lastSolved.keySet().retainAll(Set.of(key));
        return lastSolved.computeIfAbsent(
                key, any -> Solved.of(model, model.draft().reference().name(), seeded));
    }

    private static Map<String, Object> costOfFirst(Solved solved, Field periods, Run run) {
        if (!(solved.answer() instanceof HiddenAnswer hidden)) {
            throw periods.error(
                    "only the policy of a model with a hidden condition can be scored on its first periods. Remove it, and set a horizon.");
        }
        return Map.of("value", periods.build(() -> hidden.costOfFirst(periods.integer(1, 100_000), run)));
    }

    private static Map<String, Object> fields(Solved solved, String step, Optional<String> at, Run run) {
        if (step.equals("heuristics")) {
            return solved.answer().strategies(run).stream().collect(Collectors.toMap(Score::name, Score::fields));
        }
        if (step.equals("simulation")) {
            Optional<Figure> fine = solved.answer() instanceof ProcessAnswer answer
                    ? Optional.of(answer.model().simulate(answer.solution().policy(), run))
                    : solved.answer().simulate(run);
            return Map.of("mean", fine.map(Figure::value).orElse(Double.NaN));
        }
        return at.filter(any -> solved.model().reference().policies().isPresent())
                .map(state -> SolveReport.of(solved, solved.answer().rank(state, run)))
                .orElseGet(() -> SolveReport.of(solved))
                .fields();
    }

    private static Object pick(Map<String, Object> result, Field path) {
        Object value = result;
        for (String key : path.text().split("\\.", -1)) {
            if (!(value instanceof Map<?, ?> map) || !map.containsKey(key)) {
                throw path.error("the result has no " + Text.quote(key) + ". Name a field of its JSON, such as value.");
            }
            value = Objects.requireNonNull(map.get(key));
            value = value instanceof Page whole
                    ? new Report("", whole).fields()
                    : value instanceof Optional<?> optional && optional.isPresent() ? optional.get() : value;
        }
        return value;
    }
}
