package overhaul.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.fit.CauseFit;
import overhaul.fit.Chance;
import overhaul.fit.CovariateFit;
import overhaul.fit.Lifetime;
import overhaul.fit.LifetimeFit;
import overhaul.fit.Lifetimes;
import overhaul.fit.Maximum;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Reports a lifetime that was fitted to lives: pooled, with covariates, or by cause. */
public final class LifeReport {
    private static final int MOST_CURVES = 3;
    private static final int DRAWS_FOR_EACH_LIFE = 60;

    private LifeReport() {}

    /** Reports the first of some fits, with the others ranked below it. */
    public static Report of(String name, Lifetimes lives, List<LifetimeFit> ranked, OptionalDouble ahead) {
        LifetimeFit best = ranked.get(0);
        String family = best.lifetime().label();
        FitPage page = new FitPage();
        page.paste("lifetime", best.lifetime().fields());
        page.fields
                .and(FitPage.fields(family, best.maximum()))
                .and(best.lifetime().parameters());
        if (lives.failures() == 0) {
            page.summary.add(new Fact(
                    "scale",
                    "With no failure yet, " + Text.brief(best.lifetime().scale()) + " is only a lower bound."));
        } else {
            page.estimates(best.maximum());
        }
        List<Lifetime> plausible = best.plausible(lives, FitPage.DRAWS);
        ahead.ifPresent(time -> page.ahead(time, lives, best.lifetime(), plausible));
        page.life("", lives, best.lifetime(), plausible);
        page.data(lives);
        for (int i = 0; ranked.size() > 1 && i < ranked.size(); i++) {
            page.rank(
                    i,
                    ranked.get(i).lifetime().family(),
                    ranked.get(i).maximum().aic(),
                    ranked.get(i).maximum().determined());
        }
        page.fields.put(
                "ranking",
                Lists.map(ranked, fit -> FitPage.fields(fit.lifetime().label(), fit.maximum())));
        List<Lifetime> curves = Lists.map(Lists.head(ranked, MOST_CURVES), LifetimeFit::lifetime);
        page.survival("Survival against " + lives.curveName(), lives, curves);
        return page.report(name + ": " + family + " lifetime", best.warnings(lives));
    }

    /** Reports the first of some fits with covariates, and the lifetime under some conditions or else the usual ones. */
    public static Report of(
            String name, Lifetimes lives, List<CovariateFit> ranked, Map<String, String> given, OptionalDouble ahead) {
        CovariateFit best = ranked.get(0);
        Map<String, String> at = given.isEmpty() ? best.usual() : given;
        Lifetime lifetime = best.at(at);
        Lifetimes adjusted = best.livesAt(at);

        FitPage page = new FitPage();
        page.summary.add(new Fact("Paste", "lifetime: " + FitPage.pasteable(lifetime.fields())));
        page.summary.add(new Fact(
                "", "That is for " + best.words(at) + (given.isEmpty() ? ". Pick other conditions with --at." : ".")));
        boolean fixedShape = lifetime.family().parameters() == 2
                && !best.baseline().parameters().containsKey("shape");
        page.fields
                .and(FitPage.fields(best.family().label(), best.baseline()))
                .and("aic", best.aic())
                .and(fixedShape ? Map.of("shape", lifetime.shape()) : Map.of())
                .and("at", at)
                .and("lifetime", lifetime.fields());
        coefficients(page, best);
        ahead.ifPresent(time -> page.ahead(time, lives, best::ofLife, best.plausibleOfLives(DRAWS_FOR_EACH_LIFE)));
        page.life("Under those conditions", adjusted, lifetime, best.plausible(at, FitPage.DRAWS));
        List<String> estimates = Lists.map(
                best.baseline().parameters().entrySet(),
                each -> "the " + each.getKey() + " is " + FitPage.interval(each.getValue()));
        String baseline = String.join(", and ", estimates);
        page.summary.add(new Fact(
                "Baseline", "Where each number is 0 and each word is the first in the alphabet, " + baseline + "."));
        page.likelihood(best.logLikelihood());
        page.data(lives);
        for (int i = 0; ranked.size() > 1 && i < ranked.size(); i++) {
            page.rank(i, ranked.get(i).family(), ranked.get(i).aic(), true);
        }
        Function<CovariateFit, Fields> ranking =
                fit -> FitPage.fields(fit.family().label(), fit.baseline()).and("aic", fit.aic());
        page.fields.put("ranking", Lists.map(ranked, ranking));
        page.survival("Survival, with every life brought to " + best.words(at), adjusted, List.of(lifetime));
        return page.report(
                name + ": " + best.family().label() + " lifetime with covariates", best.warnings(at, adjusted));
    }

    private static void coefficients(FitPage page, CovariateFit fit) {
        Map<String, CovariateFit.Coefficient> all = fit.coefficients();
        Function<Function<CovariateFit.Coefficient, Object>, Fields> each = figure -> {
            Fields named = new Fields();
            all.forEach((term, own) -> named.put(term, figure.apply(own)));
            return named;
        };
        page.fields
                .and("effect", Text.label(fit.effect()))
                .and("coefficients", each.apply(CovariateFit.Coefficient::value))
                .and("coefficient_intervals", each.apply(own -> List.of(own.low(), own.high())))
                .and("p_values", each.apply(CovariateFit.Coefficient::p));
        Listing table = Columns.of(all.entrySet())
                .and("term", Map.Entry::getKey)
                .and("coefficient", 4, own -> own.getValue().value())
                .and(
                        "95% interval",
                        own -> Text.brief(own.getValue().low()) + " to "
                                + Text.brief(own.getValue().high()))
                .and("factor", 4, own -> Math.exp(own.getValue().value()))
                .and("test of no effect", own -> Chance.words(own.getValue().p()))
                .titled("");
        String meaning =
                "The factor multiplies " + (fit.effect() == CovariateFit.Effect.SCALE ? "every life" : "the hazard")
                        + " for each 1 that a number rises, or for a word in place of the first in the alphabet.";
        page.summary.add(new Fact("Effects", meaning, Fact.Rank.LEAD, Optional.of(table)));
    }

    /** Reports a lifetime for each cause, and their joint survival. */
    public static Report of(String name, Lifetimes lives, CauseFit fit, OptionalDouble ahead) {
        FitPage page = new FitPage();
        page.paste("lifetime", fit.lifetime().fields());
        page.survival("Survival of all causes together", lives, List.of(fit.lifetime()));
        Fields causes = new Fields();
        fit.causes().forEach((cause, own) -> {
            Lifetime lifetime = own.fit().lifetime();
            causes.put(
                    cause,
                    FitPage.fields(lifetime.label(), own.fit().maximum())
                            .and("failures", own.lives().failures())
                            .and("b10", lifetime.b10())
                            .and("median", lifetime.median())
                            .and("mean", lifetime.mean()));
            Function<Map.Entry<String, Maximum.Parameter>, String> estimate =
                    each -> " Its " + each.getKey() + " is " + FitPage.interval(each.getValue()) + ".";
            String sentence = Text.quote(cause) + " has "
                    + Text.count(own.lives().failures(), "failure")
                    + (own.shaped() ? ", and its lifetime is " + lifetime.label() : ", and counts at a constant rate")
                    + "."
                    + String.join("", Lists.map(own.fit().maximum().parameters().entrySet(), estimate));
            page.summary.add(new Fact(causes.size() == 1 ? "Causes" : "", sentence));
            page.survival("Survival of " + Text.quote(cause) + " alone", own.lives(), List.of(lifetime));
        });
        double logarithm =
                Lists.sum(fit.causes().values(), own -> own.fit().maximum().logLikelihood());
        ToDoubleFunction<CauseFit.Cause> aic = own -> own.fit().maximum().aic();
        page.fields
                .and("distribution", fit.lifetime().label())
                .and("causes", causes)
                .and("log_likelihood", logarithm)
                .and("aic", Lists.sum(fit.causes().values(), aic));
        List<Lifetime> plausible = fit.plausible(FitPage.DRAWS);
        ahead.ifPresent(time -> page.ahead(time, lives, fit.lifetime(), plausible));
        page.life("From all causes together", lives, fit.lifetime(), plausible);
        page.likelihood(logarithm);
        page.data(lives);
        page.summary.add(new Fact("Assumed", "The causes are independent, which such data cannot show."));
        return page.report(name + ": a lifetime for each cause", fit.warnings());
    }
}
