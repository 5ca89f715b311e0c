package overhaul.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import overhaul.document.Block;
import overhaul.document.Columns;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.process.Criterion;
import overhaul.run.Fields;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Text;
import overhaul.simulation.Sample;
import overhaul.solver.Figure;

/** What a comparison adds about its caps: the simulator's check of them, their spread from year to year, and the trade-off. */
final class CapReview {
    private final CappedAnswer answer;
    private final Gauges gauges;
    private final Run run;

    /** One cap, with what the simulator shows of it in the time that there is. */
    private record Row(CappedAnswer.Priced cap, Optional<Figure> simulated, Optional<Spread.Years> years) {}

    CapReview(CappedAnswer answer, Run run) {
        this.answer = answer;
        this.run = run;
        gauges = answer.gauges;
    }

    /** Reviews the caps beside some strategies. */
    Page page(List<Score> strategies) {
        List<Row> rows = Lists.indexed(answer.caps().size(), this::row);
        Page page = new Page();
        if (answer.model.ruleBook().isPresent()
                && !strategies.isEmpty()
                && RuleBook.cheapest(strategies).isEmpty()) {
            page.say("Simpler", "No simple rule that was tried meets the caps.");
        }
        List<String> spreads = Lists.flat(rows, row -> spread(row).stream());
        List<Block> blocks =
                Lists.concat(List.of(new Paragraph(meaning()), table(rows)), Lists.map(spreads, Paragraph::new));
        page.detail("Spread", spreads).section(new Section("The caps", blocks));
        page.field(CapAdvice.CAPS, Lists.map(rows, CapReview::fields)).fields(answer.advice.alternatives());
        rows.forEach(row -> row.simulated.ifPresent(
                mean -> page.warn(mean.warnings("The simulated " + row.cap.cap().name()))));
        TradeOffAdvice curve = new TradeOffAdvice(answer, strategies, run);
        return page.section(curve.section()).table(TradeOffAdvice.FILE, curve.table());
    }

    private Row row(int index) {
        CappedAnswer.Priced cap = answer.caps().get(index);
        Optional<Figure> simulated;
        try {
            Function<CappedAnswer.Priced, Figure> simulate =
                    any -> answer.simulate(cap.cap(), run.share(Share.ONE_RULE)).against(cap.value(), cap.value());
            simulated = Optional.of(cap).filter(any -> !run.passed()).map(simulate);
        } catch (NoAnswerException | LimitException tooLong) {
            simulated = Optional.empty();
        }
        return new Row(cap, simulated, Spread.years(gauges, index + 1, answer.lottery(), run.share(Share.ONE_RULE)));
    }

    private String meaning() {
        Criterion criterion = gauges.tariff.of(0).criterion();
        return "Each cap is on a mean per " + answer.model.labels().timeUnit()
                + (criterion.longRun()
                        ? " in the long run"
                        : criterion.discount(1) < 1
                                ? ", in which later ones count for less, as their costs do"
                                : " over the horizon")
                + ". The price is how much the least cost falls for a unit more of the limit, at the margin. The simulator plays out the"
                + " model's own rules, and its intervals hold with 95% confidence.";
    }

    private static Listing table(List<Row> rows) {
        return Columns.of(rows)
                .and("measure", row -> row.cap.cap().name())
                .and("cap", 10, row -> row.cap.cap().limit())
                .and("at the optimum", 4, row -> row.cap.value())
                .and("simulated", row -> row.simulated.map(Figure::interval).orElse("not in the time"))
                .and("price", row -> row.cap.price() == 0 ? "does not bind" : Text.brief(row.cap.price()))
                .titled("The caps at the optimum");
    }

    private Optional<String> spread(Row row) {
        return row.years.map(years -> {
            boolean timed = gauges.tariff.of(0).drift().longest() == 1
                    && gauges.tariff.of(0).drift().shortest() == 1;
            String length =
                    timed ? answer.model.labels().duration(years.periods()) : Text.count(years.periods(), "decision");
            String noun = years.calendar() ? "years" : "stretches of " + length;
            Sample.Range range = years.means().range();
            return "A cap holds only on average. In 90% of "
                    + Text.count(years.means().size()) + " simulated " + noun
                    + (years.inARow() == 0
                            ? ""
                            : years.inARow() == 1
                                    ? " from the start"
                                    : ", each among the first " + years.inARow() + " from the start")
                    + ", the optimum's mean " + row.cap.cap().name() + " lay between " + Text.number(range.low(), 3)
                    + " and "
                    + Text.number(range.high(), 3) + ". It was above the cap in "
                    + Text.number(100 * years.shareOver(), 2) + "% of them.";
        });
    }

    private static Fields fields(Row row) {
        Optional<Fields> simulated =
                row.simulated.map(sampled -> Fields.of("mean", sampled.value()).and(sampled.sureness()));
        Optional<Fields> year = row.years.map(years -> Fields.of("periods", years.periods())
                .and("range", years.means().range().ends())
                .and("share_over", years.shareOver()));
        return CapAdvice.fields(row.cap).and("simulated", simulated).and("year", year);
    }
}
