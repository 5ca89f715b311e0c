package overhaul.estimate.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import overhaul.document.Block;
import overhaul.document.Columns;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.model.wear.Part;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.RatesAdvice;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearModelWriter;
import overhaul.model.wear.WearSystem;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Status;
import overhaul.run.Text;

/** Reports random wear fitted to a log by likelihood. */
public final class LikelihoodReport {
    private static final int SURPRISES_IN_SUMMARY = 3;

    private LikelihoodReport() {}

    public static Page of(LikelihoodFit fit) {
        LikelihoodSentences sentences = new LikelihoodSentences(fit);
        WearHistory history = fit.history();
        Page page = whole(fit)
                .say("Dependence", sentences.dependence())
                .say("Rates", rates(fit.model()))
                .say("Check", sentences.check())
                .say("Fit", likelihoods(fit));
        List<LogCheck.Surprise> surprises =
                fit.outOfTime() ? List.of() : fit.check().leastLikely();
        for (int i = 0; i < Math.min(SURPRISES_IN_SUMMARY, surprises.size()); i++) {
            LogCheck.Surprise surprise = surprises.get(i);
            String sentence = sentences.place(surprise) + ": " + sentences.surprise(surprise) + " (chance "
                    + LikelihoodSentences.chance(surprise.chance()) + ").";
            page.say(i == 0 ? "Least likely" : "", sentence);
        }
        return page.field("history_cost", history.cost())
                .field("rows_left_out", history.rowsLeftOut())
                .section(new Section("Wear rates", RatesAdvice.draw(fit.model(), Set.of())))
                .section(section(fit))
                .text(
                        WearModelWriter.FITTED,
                        "# The likeliest rates for their log.\n" + WearModelWriter.yaml(fit.model()));
    }

    private static String rates(WearModel model) {
        RateTables rates = model.rates();
        IntFunction<String> range =
                part -> model.system().part(part).title() + " gains from " + Text.number(rates.mean(part, 0, 0), 3)
                        + " to " + Text.number(rates.mean(part, rates.modes(0) - 1, rates.modes(1) - 1), 3);
        return "Between a new pair and a worn one, " + range.apply(0) + " and " + range.apply(1) + " per "
                + model.labels().timeUnit() + ". The dispersion is " + Text.number(rates.dispersion(), 2) + ".";
    }

    private static String likelihoods(LikelihoodFit fit) {
        return "The log-likelihood is " + LikelihoodSentences.figure(fit.logLikelihood()) + ", against "
                + LikelihoodSentences.figure(fit.constantLogLikelihood())
                + " with constant rates"
                + fit.givenLogLikelihood()
                        .map(given -> " and " + LikelihoodSentences.figure(given) + " with the model's own")
                        .orElse("")
                + ". It is the highest found, and is not proven to be the highest.";
    }

    /** Returns the evidence: the tests, and the records that the model finds least likely. */
    public static Section section(LikelihoodFit fit) {
        LikelihoodSentences sentences = new LikelihoodSentences(fit);
        List<Block> blocks = new ArrayList<>(List.of(
                new Paragraph(sentences.dependence()), new Paragraph(likelihoods(fit) + " " + sentences.check())));
        if (!fit.outOfTime()) {
            blocks.add(Columns.of(fit.check().leastLikely())
                    .and("record", sentences::place)
                    .and("what happened", sentences::surprise)
                    .and("chance of a life as far out", surprise -> LikelihoodSentences.chance(surprise.chance()))
                    .titled("The least likely records"));
        }
        return new Section("What the log shows", blocks);
    }

    /** Returns a fit's fields and its warnings. What a time limit left untested is null. */
    public static Page whole(LikelihoodFit fit) {
        RateTables rates = fit.model().rates();
        Optional<LikelihoodFit> tested = Optional.of(fit).filter(any -> !fit.outOfTime());
        Map<String, Object> fields = Fields.of("method", LikelihoodFit.METHOD)
                .and("status", Status.FEASIBLE.label())
                .and("objective", Optional.empty())
                .and("lower_bound", Optional.empty())
                .and("rates", List.of(rates.means(0), rates.means(1)))
                .and("modes", rates.modes(0))
                .and("dispersion", rates.dispersion())
                .and("log_likelihood", fit.logLikelihood().value())
                .and("constant_log_likelihood", fit.constantLogLikelihood().value());
        fit.givenLogLikelihood().ifPresent(given -> fields.put("given_log_likelihood", given.value()));
        boolean exact = fit.logLikelihood().exact()
                && fit.constantLogLikelihood().exact()
                && fit.givenLogLikelihood().stream().allMatch(LikelihoodFit.LogLikelihood::exact);
        Optional<LogCheck> check = tested.map(LikelihoodFit::check);
        WearHistory log = fit.history();
        fields.putAll(Fields.of("exact_likelihood", exact)
                .and("dependence_p", tested.map(any -> fit.dependence().p()))
                .and("effects", tested.map(any -> List.of(effect(fit, 0), effect(fit, 1))))
                .and("fits_log", check.map(LogCheck::fits))
                .and("misfits", check.map(made -> Lists.map(made.misfits(), each -> misfit(log, each))))
                .and("least_likely", check.map(made -> Lists.map(made.leastLikely(), each -> surprise(log, each))))
                .and("evaluations", fit.evaluations())
                .and("seconds", fit.seconds()));
        return new Page().fields(fields).warn(new LikelihoodSentences(fit).warnings());
    }

    private static Map<String, Object> effect(LikelihoodFit fit, int part) {
        Dependence.Effect effect = fit.dependence().effects().get(part);
        WearSystem system = fit.history().system();
        return Fields.of("on", system.part(part).name())
                .and("of", system.part(1 - part).name())
                .and("speed_up", effect.speedUp())
                .and("interval", List.of(effect.low(), effect.high()))
                .and("p", effect.p());
    }

    private static Map<String, Object> misfit(WearHistory history, LogCheck.Misfit misfit) {
        Optional<Part> part =
                misfit.part().stream().mapToObj(history.system()::part).findFirst();
        return Fields.of("check", Text.label(misfit.symptom()))
                .and("part", part.map(Part::name))
                .and("p", misfit.p());
    }

    private static Map<String, Object> surprise(WearHistory history, LogCheck.Surprise surprise) {
        ReplacementLog.Asset asset = history.log().assets().get(surprise.asset());
        return Fields.of("line", history.lines().line(surprise.asset(), surprise.part(), surprise.n()))
                .and("asset", asset.name())
                .and("part", history.system().part(surprise.part()).name())
                .and("life", asset.interval(surprise.part(), surprise.n()))
                .and("too", surprise.tooLong() ? "long" : "short")
                .and("chance", surprise.chance());
    }
}
