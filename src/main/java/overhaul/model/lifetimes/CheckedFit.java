package overhaul.model.lifetimes;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import overhaul.fit.CauseFit;
import overhaul.fit.Family;
import overhaul.fit.LifeData;
import overhaul.fit.LifetimeFit;
import overhaul.fit.Lifetimes;
import overhaul.fit.UnnamedCauses;
import overhaul.input.Field;
import overhaul.input.InputException;
import overhaul.run.Text;
import overhaul.run.Workers;

/** Fits a model's lifetime in a form that passes its check, or refuses. No advice is drawn from any other. */
public final class CheckedFit {
    private CheckedFit() {}

    /** Refuses a fit that fails a check, given the word that follows {@code fit} on the command line. */
    public static void require(List<String> misfits, Field place, String command) {
        if (!misfits.isEmpty()) {
            throw refusal(misfits, place, command, "");
        }
    }

    private static InputException refusal(List<String> misfits, Field place, String command, String way) {
        return place.error("no advice is drawn from a fit that fails its check. " + String.join(" ", misfits) + way
                + " To use it all the same, write the parameters that 'fit " + command
                + "' prints in place of the data.");
    }

    /**
     * Fits what a field leaves open: the scale, the shape, or the family too. It takes a lifetime for each cause where
     * that describes the lives better, and two unnamed causes where nothing else describes them.
     *
     * @param causes of each life, if the data name several
     */
    public static LifeData of(
            Field lifetime, String source, Lifetimes lives, Optional<List<String>> causes, Consumer<String> remarks) {
        Optional<Family> family = lifetime.find("distribution").map(name -> name.oneOf(Family.class));
        Optional<Field> shape = lifetime.find("shape");
        List<LifetimeFit> fits = shape.map(
                        known -> List.of(LifetimeFit.withShape(lives, family.orElse(Family.WEIBULL), known.number())))
                .orElseGet(() -> LifetimeFit.ranked(lives, family, Workers.SINGLE));
        List<String> misfits = fits.get(0).misfits(lives);
        Optional<CauseFit> byCause = causes.filter(any -> shape.isEmpty() && lives.exact())
                .map(names -> CauseFit.of(lives, names, family, Workers.SINGLE))
                .filter(fit -> fit.misfits().isEmpty()
                        && fit.pooledAic(lives) < fits.get(0).maximum().aic());
        if (byCause.isPresent()) {
            remarks.accept("A lifetime is fitted to each of the "
                    + Text.count(byCause.get().causes().size(), "cause")
                    + " of failure, since that describes the lives better than one for all.");
            return ofCauses(source, lives, byCause.get(), remarks);
        }
        if (misfits.isEmpty()) {
            fits.get(0).warnings(lives).forEach(remarks);
            return new LifeData(source, lives, fits);
        }
        Optional<UnnamedCauses> mixture =
                Optional.of(lives).filter(any -> shape.isEmpty()).flatMap(own -> UnnamedCauses.of(own, family));
        UnnamedCauses pair = mixture.filter(found ->
                        found.fit().maximum().aic() < fits.get(0).maximum().aic())
                .orElseThrow(() -> refusal(
                        misfits, lifetime, "lifetimes", otherForm(lives, shape.isPresent() || family.isPresent())));
        remarks.accept(
                "No single " + family.map(own -> own.label() + " ").orElse("")
                        + "lifetime describes the data, so the failures are taken to have two causes, which does describe them.");
        return new LifeData(source, lives, pair.fit().lifetime(), List.of(), pair::plausible, false, "");
    }

    private static String otherForm(Lifetimes lives, boolean restricted) {
        return Optional.of(lives)
                .filter(any -> restricted)
                .map(own -> LifetimeFit.ranked(own, Optional.empty(), Workers.SINGLE)
                        .get(0))
                .filter(best -> best.misfits(lives).isEmpty())
                .map(best -> " With 'distribution: " + best.lifetime().label() + "' and no shape, the fit passes.")
                .orElse(" Fit like units together, or name what tells them apart under 'covariates'.");
    }

    static LifeData ofCauses(String source, Lifetimes lives, CauseFit fit, Consumer<String> remarks) {
        fit.warnings().forEach(remarks);
        return new LifeData(source, lives, fit.lifetime(), fit.rivals(), fit::plausible, false, "");
    }
}
