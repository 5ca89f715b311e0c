package overhaul.model.lifetimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import overhaul.arena.Dimension;
import overhaul.document.Columns;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.fit.records.WorkOrders;
import overhaul.model.FirstScreen;
import overhaul.model.Labels;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** What each asset of a log needs next under one policy, which every row and every sentence names. */
final class DueAdvice {
    private static final int ASSETS_SHOWN = 20;

    private final List<Dimension> parts;
    private final Labels labels;
    private final LifetimeModel.History history;
    private final Function<double[], List<Plan.Stop>> planner;
    private final String policy;
    private final List<Due> rows;

    private record Due(double delay, List<String> cells, String action) {}

    /** Takes what gives, for some ages, the parts to replace now and then the next stop if one ever comes. */
    DueAdvice(
            List<Dimension> parts,
            Labels labels,
            LifetimeModel.History history,
            Function<double[], List<Plan.Stop>> planner,
            String policy) {
        this.parts = parts;
        this.labels = labels;
        this.history = history;
        this.planner = planner;
        this.policy = policy;
        rows = history.orders().assets().stream()
                .filter(asset -> !asset.retired())
                .map(this::due)
                .sorted(Comparator.comparingDouble(Due::delay))
                .toList();
    }

    private List<String> header() {
        List<String> header = new ArrayList<>(List.of("asset"));
        parts.forEach(part -> header.add(part.column()));
        header.addAll(List.of("replace_now", "next_stop", "replace_then", "note"));
        return header;
    }

    private boolean ownEnds() {
        return Lists.any(
                history.orders().assets(),
                asset -> !asset.retired() && asset.end() < history.orders().end());
    }

    private long dueNow() {
        return Lists.count(rows, row -> row.delay() == 0);
    }

    Map<String, Object> fields() {
        return Fields.of("assets", rows.size()).and("due_now", dueNow());
    }

    PolicyTable table() {
        IntFunction<List<String>> cells = row -> Lists.concat(rows.get(row).cells(), List.of(policy));
        return new PolicyTable(Lists.concat(header(), List.of("policy")), rows.size(), cells);
    }

    String sentence(String file) {
        boolean someUnknown = Lists.any(rows, row -> row.delay() < 0);
        return "Under " + policy + ", " + Text.count(dueNow()) + " of " + Text.count(rows.size(), "asset")
                + (dueNow() == 1 ? " needs" : " need") + " a stop at the end of "
                + (ownEnds()
                        ? (dueNow() == 1 ? "its" : "their") + " records"
                        : "the log (" + history.orders().write(history.orders().end()) + ")")
                + ". " + "See " + file + "."
                + (someUnknown ? " It begins with the assets for which that is not known." : "");
    }

    Section section() {
        Paragraph note = new Paragraph("Ages are in " + labels.timeUnits() + " at the end of "
                + (ownEnds() ? "each asset's records" : "the log")
                + ". The next stop is the one that comes if nothing fails first.");
        Listing table = Columns.of(Lists.head(rows, ASSETS_SHOWN))
                .and("asset", row -> row.cells().get(0))
                .and("action", Due::action)
                .and(
                        "ages",
                        row -> String.join(
                                ", ",
                                Lists.indexed(
                                        parts.size(),
                                        part -> parts.get(part).title() + " "
                                                + row.cells().get(1 + part))))
                .titled(
                        rows.size() > ASSETS_SHOWN
                                ? "The " + ASSETS_SHOWN + " assets that are due first"
                                : "Each asset");
        return new Section("What is due under " + policy, note, table);
    }

    private Due due(WorkOrders.Asset asset) {
        WorkOrders orders = history.orders();
        Predicate<String> unrecorded = part -> asset.of(part).isEmpty();
        List<String> unknown =
                parts.stream().map(Dimension::name).filter(unrecorded).toList();
        double[] ages = Lists.doubles(parts, part -> history.age(asset, part.name()));
        List<Plan.Stop> stops = planner.apply(ages);
        Optional<Plan.Stop> next = stops.stream().skip(1).findFirst();
        List<String> cells = new ArrayList<>(List.of(asset.name()));
        Arrays.stream(ages).forEach(age -> cells.add(Text.number(age, 4)));
        if (stops.isEmpty()) {
            cells.addAll(
                    List.of("unknown", "unknown", "", "Following parts of these ages would take too many states."));
            return new Due(-1, cells, "Not known. " + cells.get(cells.size() - 1));
        }
        cells.add(String.join("; ", stops.get(0).parts()));
        cells.add(next.map(stop -> orders.write(asset.end() + stop.delay() / history.scale()))
                .orElse("on a failure"));
        cells.add(next.map(stop -> String.join("; ", stop.parts())).orElse(""));
        cells.add(
                unknown.isEmpty()
                        ? ""
                        : "The log has no record of " + Text.list(unknown, "or")
                                + ", so the age counts from the asset's first record.");
        String now = stops.get(0).parts().isEmpty()
                ? ""
                : "Replace " + Text.list(stops.get(0).parts(), "and") + " now.";
        String later = next.map(stop -> "Replace " + Text.list(stop.parts(), "and") + ", due "
                        + orders.write(asset.end() + stop.delay() / history.scale()) + ".")
                .orElse("Wait for a failure.");
        return new Due(
                stops.get(0).parts().isEmpty() ? next.map(Plan.Stop::delay).orElse(Double.POSITIVE_INFINITY) : 0,
                cells,
                ((now.isEmpty() ? later : now) + " " + cells.get(cells.size() - 1)).strip());
    }

    /** Adds the list as the one that a comparison leads with. */
    void lead(FirstScreen screen, String remark) {
        screen.add(FirstScreen.Topic.REMARK, sentence(PolicyTable.DUE_FILE) + remark);
        screen.page.fields(fields()).section(section()).table(PolicyTable.DUE_FILE, table());
    }
}
