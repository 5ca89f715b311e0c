package overhaul.io;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import overhaul.input.Column;
import overhaul.input.EventWord;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.NumberStyle;
import overhaul.input.Reading;
import overhaul.input.RecordHeadings;
import overhaul.input.Sources;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.input.records.AssetNames;
import overhaul.input.records.Clock;
import overhaul.input.records.Records;
import overhaul.input.records.Suspects;
import overhaul.model.Fleet;
import overhaul.model.Labels;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** Reads today's ages: a row for each asset, with one age or one for each part, or else a row for each asset and part. */
public final class AgesFile {

    private static final int MOST_STATES = 30;

    private final Records records;
    private final Table table;
    private final List<String> parts;
    private final Labels labels;
    private final Optional<Column> asset;
    private final Optional<Column> count;

    private AgesFile(Records records, List<String> parts, Labels labels) {
        this.records = records;
        table = records.table;
        this.parts = parts;
        this.labels = labels;

        asset = records.use("asset", "the asset");
        count = records.use("count", "the number of such assets");
    }

    /** Reads the ages of a model's parts, in its unit of time unless a heading names another. */
    public static Fleet read(Path file, List<String> parts, Labels labels, TableOptions options, Sources sources) {
        List<String> headings = Lists.concat(
                Lists.map(parts, part -> "age_" + part), Lists.filter(parts, NumberStyle::looksLikeNumber));
        List<String> ages = Lists.concat(List.of("age"), headings);
        Map<String, Pattern> alike = new HashMap<>(RecordHeadings.OF_AGES);
        // A part's bare name is only like a heading, since it may also stand in a row.
        parts.forEach(part -> alike.put(
                "age_" + part,
                Pattern.compile("(age(of)?)?%1$s|%1$sage".formatted(Pattern.quote(Header.plain(part))))));
        // With one part, a column headed by its name more likely names the asset.
        Header header = parts.size() == 1
                ? new Header(
                        List.of(List.of("age", "age_" + parts.get(0))),
                        List.of("asset", "count", "time_unit"),
                        RecordHeadings.OF_AGES)
                : new Header(List.of(ages), List.of("asset", "count", "part", "time_unit"), alike);
        Clock clock = new Clock(labels.timeUnit().matches("period|time unit") ? "" : labels.timeUnit());
        Table table = TableFile.table(file, header, options);
        Map.Entry<Records, List<Fleet.Asset>> read = Records.read(
                table, clock, records -> Map.entry(records, new AgesFile(records, parts, labels).assets()));
        read.getKey().report(sources);
        return new Fleet("those in " + file.getFileName(), read.getValue());
    }

    private Optional<Column> own(String part) {
        return table.find("age_" + part)
                .or(() -> parts.size() > 1 && NumberStyle.looksLikeNumber(part) ? table.find(part) : Optional.empty());
    }

    private List<Fleet.Asset> assets() {
        List<Integer> rows = Lists.indexed(table.rows(), row -> row);
        Map<String, Integer> firstRows = new LinkedHashMap<>();
        asset.ifPresent(column -> rows.forEach(row -> firstRows.putIfAbsent(column.text(row), row)));
        Map<String, String> keys = AssetNames.keys(records, firstRows, name -> true);
        Function<Integer, String> nameOf = row -> asset.filter(column -> !column.missing(row))
                .map(column -> "asset " + keys.get(column.text(row)))
                .orElse("row " + row);
        Collection<List<Integer>> same = Lists.groups(rows, nameOf).values();
        boolean wide = Lists.any(parts, part -> own(part).isPresent());
        Optional<Column> part = wide || parts.size() == 1 ? Optional.empty() : records.use("part", "the part");
        List<Column> columns =
                wide ? Lists.map(parts, this::required) : List.of(records.use(table.column("age"), "the age"));
        if (!wide && part.isEmpty() && parts.size() > 1) {
            records.note("Every part is taken to be as old as its asset.");
        }
        records.timeBy(columns.get(0), false);
        Suspects.statuses(records);
        records.unused()
                .forEach(column -> records.doubt(
                        column,
                        Lists.filter(column.values(MOST_STATES), cell -> EventWord.of(cell) == EventWord.RETIRED),
                        "marks assets that are gone. Are they still in service?",
                        "are out of service"));
        if (count.isEmpty()) {
            Suspects.counts(records, columns.get(0), Optional.empty(), asset.isPresent());
        }
        Function<List<Integer>, Fleet.Asset> assetOf = own -> new Fleet.Asset(
                name(own.get(0)),
                part.map(names -> byRow(own, names, columns.get(0))).orElseGet(() -> byColumn(own, columns)),
                count(own.get(0)));
        List<Fleet.Asset> assets = Lists.map(same, assetOf);
        if (Lists.sum(assets, Fleet.Asset::count) == 0) {
            throw table.error("it lists no asset. Add a row for each one that is in service.");
        }
        double total = Lists.sum(assets, Fleet.Asset::count);
        records.count("asset", total);
        // A fleet is counted and not fitted, so any change to it matters.
        Supplier<List<Records.Gauge>> gauges =
                () -> List.of(new Records.Gauge(total, 0), new Records.Gauge(Lists.sum(assets, own -> own.age(0)), 0));
        records.close(Reading.Shape.AGES, List.of(), gauges);
        return assets;
    }

    private Column required(String part) {
        Supplier<InputException> noColumn = () -> table.error("no column has the age of " + Text.quote(part)
                + ". Add one with that heading, or name yours as " + Text.quote("age_" + part)
                + " with " + records.options.spell("columns") + ".");
        return records.use(own(part).orElseThrow(noColumn), "the age of " + Text.quote(part));
    }

    private String name(int row) {
        return asset.map(column -> column.text(row))
                .filter(text -> !text.isEmpty())
                .orElse("line " + table.line(row));
    }

    private List<Double> byColumn(List<Integer> rows, List<Column> columns) {
        if (rows.size() > 1) {
            String problem = "is already on line " + table.line(rows.get(0))
                    + ". Keep one row for each asset, or give them different names.";
            throw asset.orElseThrow().error(rows.get(1), problem);
        }
        return Lists.map(columns, column -> age(column, rows.get(0)));
    }

    private List<Double> byRow(List<Integer> rows, Column names, Column ages) {
        Map<String, Double> found = new HashMap<>();
        for (int row : rows) {
            String key = Names.key(names.text(row));
            if (parts.stream().noneMatch(part -> Names.key(part).equals(key))) {
                records.leaveOut(row, Records.OTHER_PARTS);
            } else if (found.put(key, age(ages, row)) != null) {
                throw names.error(row, "is listed twice for this asset. Keep one row for it.");
            }
        }
        Function<String, Double> ageOf = part -> Optional.ofNullable(found.get(Names.key(part)))
                .orElseThrow(() -> table.error(
                        rows.get(0),
                        "no row has the age of " + Text.quote(part) + " on " + Text.quote(name(rows.get(0)))
                                + ". Add one."));
        return Lists.map(parts, ageOf);
    }

    private double age(Column column, int row) {
        if (column.missing(row) || column.number(row) < 0) {
            throw column.error(
                    row, "is not an age. Give the time since it was last new, in " + labels.timeUnits() + ".");
        }
        return records.scale() * records.time(column, row);
    }

    private int count(int row) {
        double value = count.map(column -> column.number(row)).orElse(1.0);
        if (value < 0 || value != (int) value) {
            throw count.orElseThrow().error(row, "is not a count. Give a whole number from 0.");
        }
        return (int) value;
    }
}
