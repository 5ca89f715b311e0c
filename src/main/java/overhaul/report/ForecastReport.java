package overhaul.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import overhaul.compare.Forecast;
import overhaul.document.Block;
import overhaul.document.Chart;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.Plot;
import overhaul.document.Section;
import overhaul.io.Csv;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Reports a forecast. */
public final class ForecastReport {
    public static final String FILE = "forecast.csv";

    /** A last span below this share of the others would pass for a fall in the figures. */
    private static final double WHOLE_SPAN = 0.95;

    /** A figure under its name in the JSON and its words. */
    private record Item(String key, String label, String words, Function<Forecast.Span, Forecast.Figure> of) {}

    private static final Item FAILURES = new Item("failures", "Failures", "failures", Forecast.Span::failures);
    private static final Item PLANNED = new Item("planned", "Planned", "planned replacements", Forecast.Span::planned);
    private static final Item REPAIRS =
            new Item("repairs", "Repairs", "failures that are patched", Forecast.Span::repairs);
    private static final Item COST = new Item("cost", "Cost", "cost", Forecast.Span::cost);
    private static final List<Item> ALL = List.of(FAILURES, PLANNED, REPAIRS, COST);

    private final Forecast forecast;
    private final List<Item> shown;

    private ForecastReport(Forecast forecast) {
        this.forecast = forecast;
        boolean patched = forecast.whole().repairs().mean() > 0;
        Predicate<ForecastReport.Item> occurs = item -> item.equals(REPAIRS)
                ? patched
                : !item.equals(FAILURES)
                        || !patched
                        || forecast.whole().failures().mean() > 0;
        shown = Lists.filter(ALL, occurs);
    }

    public static Report of(Forecast forecast) {
        return new ForecastReport(forecast).report();
    }

    private Report report() {
        Page page = new Page().say("Policy", forecast.policy());
        page.say(Lists.map(shown, this::fact));
        page.say(spares());
        String fleet = "It has " + Text.count(forecast.fleet().size(), "asset") + ". The ages are "
                + forecast.fleet().source() + ".";
        page.say("Fleet", fleet);
        page.say("Assumed", String.join(" ", forecast.notes()));
        String method = "The fleet was simulated " + Text.count(forecast.futures(), "time")
                + ". The expected cost has a 95% interval of plus or minus "
                + Text.number(forecast.whole().cost().halfWidth(), 2) + " from that.";
        page.detail("Method", method);
        List<Block> blocks = new ArrayList<>(Lists.map(shown, this::plot));
        blocks.add(table());
        Function<Forecast.Span, Fields> spanFields =
                span -> Fields.of("from", span.from()).and("to", span.to()).and(figures(span));
        Fields fields = Fields.of("ahead", forecast.whole().to())
                .and("time_unit", forecast.labels().timeUnit())
                .and("assets", forecast.fleet().size())
                .and("policy", forecast.policy())
                .and(figures(forecast.whole()))
                .and("parts", Lists.map(forecast.parts(), ForecastReport::fields))
                .and("spans", Lists.map(forecast.spans(), spanFields))
                .and("futures", forecast.futures());
        String title = forecast.labels().name() + ": the next "
                + forecast.labels().duration(forecast.whole().to());
        return new Report(
                title,
                page.warn(forecast.warnings())
                        .section(new Section("Over time", blocks))
                        .fields(fields)
                        .text(FILE, csv()));
    }

    private static String amount(double value) {
        return value >= 100 ? Text.count(Math.round(value)) : Text.brief(value);
    }

    private static String words(Forecast.Band band) {
        return band.low() == band.high() ? amount(band.low()) : amount(band.low()) + " to " + amount(band.high());
    }

    private Fact fact(Item item) {
        Forecast.Figure figure = item.of().apply(forecast.whole());
        String expected =
                item.equals(COST) ? "a cost of " + amount(figure.mean()) : amount(figure.mean()) + " " + item.words();
        boolean fixed = figure.band().low() == figure.band().high();
        String banded = fixed ? ". At least nine times in ten it is exactly " : ", with a 90% band of ";
        String sentence = "Expect " + expected + banded + words(figure.band()) + ".";
        return new Fact(item.label(), sentence);
    }

    private Fact spares() {
        Forecast.Part first = forecast.parts().get(0);
        boolean fitted = first.stockIfExact().isPresent();
        String enough = " for all replacements with a probability of at least " + Text.percent(Forecast.SERVICE)
                + ", if none is delivered meanwhile."
                + (fitted ? " That allows for the uncertainty of the fit, as the bands do." : "");
        if (forecast.parts().size() == 1) {
            return new Fact("Spares", "A stock of " + Text.count(first.stock()) + " suffices" + enough);
        }
        Columns<Forecast.Part> columns = Columns.of(forecast.parts())
                .and("part", Forecast.Part::name)
                .and("failures", part -> amount(part.failures()))
                .and("planned", part -> amount(part.planned()))
                .and("stock", part -> Text.count(part.stock()));
        String sentence = "Each stock, taken alone, suffices" + enough;
        return new Fact("Spares", sentence, Fact.Rank.LEAD, Optional.of(columns.titled("")));
    }

    private static Map<String, Object> fields(Forecast.Part part) {
        return Fields.of("name", part.name())
                .and("failures", part.failures())
                .and("planned", part.planned())
                .and("stock", part.stock())
                .and("stock_probability", part.probability())
                .and("stock_with_fit", part.stockIfExact().map(any -> part.stock()))
                .and("stock_if_exact", part.stockIfExact());
    }

    private static Optional<Forecast.Band> withFit(Forecast.Figure figure) {
        return figure.bandIfExact().map(any -> figure.band());
    }

    private static List<Double> ends(Forecast.Band band) {
        return List.of(band.low(), band.high());
    }

    private static Map<String, Object> figures(Forecast.Span span) {
        Fields fields = new Fields();
        for (Item item : ALL) {
            Forecast.Figure figure = item.of().apply(span);
            fields.and(item.key(), figure.mean())
                    .and(item.key() + "_half_width", figure.halfWidth())
                    .and(item.key() + "_band", ends(figure.band()))
                    .and(item.key() + "_band_with_fit", withFit(figure).map(ForecastReport::ends))
                    .and(item.key() + "_band_if_exact", figure.bandIfExact().map(ForecastReport::ends));
        }
        return fields;
    }

    private Plot plot(Item item) {
        List<Forecast.Span> spans = forecast.spans();
        IntFunction<Forecast.Figure> figure = i -> item.of().apply(spans.get(Math.min(i, spans.size() - 1)));
        IntToDoubleFunction time =
                i -> i < spans.size() ? spans.get(i).from() : forecast.whole().to();
        Chart chart = new Chart(
                        "time from today (" + forecast.labels().timeUnits() + ")", item.words() + " (in each span)")
                .steps("expected", spans.size() + 1, time, i -> figure.apply(i).mean());
        IntFunction<Forecast.Band> band = i -> figure.apply(i).band();
        String length = forecast.labels().duration(Text.round(spans.get(0).to(), 3));
        return chart.steps(
                        "95% point", spans.size() + 1, time, i -> band.apply(i).high())
                .steps("5% point", spans.size() + 1, time, i -> band.apply(i).low())
                .titled(item.label() + " in each span of " + length + shorterEnd());
    }

    private String shorterEnd() {
        List<Forecast.Span> spans = forecast.spans();
        Forecast.Span last = spans.get(spans.size() - 1);
        double length = Text.round(last.to() - last.from(), 3);
        return length < WHOLE_SPAN * spans.get(0).to()
                ? ", but the last is " + forecast.labels().duration(length)
                : "";
    }

    private Listing table() {
        Columns<Forecast.Span> columns =
                Columns.of(forecast.spans()).and("up to (" + forecast.labels().timeUnits() + ")", 4, Forecast.Span::to);
        for (Item item : shown) {
            columns.and(item.key(), span -> amount(item.of().apply(span).mean()))
                    .and("90% band", span -> words(item.of().apply(span).band()));
        }
        return columns.titled("Each span");
    }

    private String csv() {
        List<String> header = new ArrayList<>(List.of("from", "to"));
        ALL.forEach(item -> Stream.of("", "_low", "_high", "_low_with_fit", "_high_with_fit")
                .forEach(end -> header.add(item.key() + end)));
        return Csv.text(header, Lists.map(forecast.spans(), span -> {
            List<String> cells = new ArrayList<>(List.of(Text.number(span.from(), 10), Text.number(span.to(), 10)));
            for (Item item : ALL) {
                Forecast.Figure figure = item.of().apply(span);
                Lists.concat(List.of(figure.mean()), ends(figure.band()))
                        .forEach(value -> cells.add(Text.number(value, 10)));
                cells.addAll(withFit(figure)
                        .map(band -> Lists.map(ends(band), value -> Text.number(value, 10)))
                        .orElse(List.of("", "")));
            }
            return cells;
        }));
    }
}
