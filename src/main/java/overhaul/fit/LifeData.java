package overhaul.fit;

import java.util.List;
import java.util.function.IntFunction;

/**
 * The data that a lifetime was fitted to, and the other lifetimes that they allow.
 *
 * @param source what the summary calls them, such as the name of their file
 * @param lives in the model's unit of time, and brought to the model's conditions
 * @param rivals the lifetimes of other families that fit about as well
 * @param draws gives so many equally likely lifetimes of the fitted family, or none if the data do not determine the fit
 * @param shapeGiven whether the shape was held fixed
 * @param conditions those that the model picked, in words; it is empty if the fit has no covariates
 */
public record LifeData(
        String source,
        Lifetimes lives,
        Lifetime lifetime,
        List<Lifetime> rivals,
        IntFunction<List<Lifetime>> draws,
        boolean shapeGiven,
        String conditions) {
    /** A rival's advice differs if the recommended age would cost this share more than its own. */
    public static final double MATERIAL = 0.05;

    /** How many plausible lifetimes there are. */
    public static final int DRAWS = 60;

    /** Takes the model's own fit first, and then each other family that was tried. */
    public LifeData(String source, Lifetimes lives, List<LifetimeFit> fits) {
        this(
                source,
                lives,
                fits.get(0).lifetime(),
                LifetimeFit.rivals(fits),
                count -> fits.get(0).plausible(lives, count),
                fits.get(0).lifetime().family().parameters()
                        > fits.get(0).maximum().parameters().size(),
                "");
    }

    public List<Lifetime> plausible() {
        return draws.apply(DRAWS);
    }

    /** Returns its family, with the conditions if it has any. */
    public String label() {
        return lifetime.label() + (conditions.isEmpty() ? "" : " at " + conditions);
    }

    /** Returns the lifetime of the same family that other lives give, with the same shape if that was not fitted. */
    public Lifetime refitted(Lifetimes other) {
        return (shapeGiven
                        ? LifetimeFit.withShape(other, lifetime.family(), lifetime.shape())
                        : LifetimeFit.of(other, lifetime.family()))
                .lifetime();
    }
}
