package overhaul.forecast;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import overhaul.fit.LifeData;
import overhaul.fit.Lifetime;

/**
 * A lifetime, with what its data leave open.
 *
 * @param title what a sentence calls its part
 * @param oldest the oldest age in its data, or infinity if it is given
 * @param draws gives so many equally likely lifetimes, or none if the data do not determine the fit
 */
public record Law(
        String title, Lifetime lifetime, double oldest, List<Lifetime> rivals, IntFunction<List<Lifetime>> draws) {
    public static Law of(String title, Lifetime lifetime, Optional<LifeData> data) {
        IntFunction<List<Lifetime>> copies = count -> Collections.nCopies(count, lifetime);
        return data.map(own -> new Law(title, lifetime, own.lives().oldest(), own.rivals(), own.draws()))
                .orElseGet(() -> new Law(title, lifetime, Double.POSITIVE_INFINITY, List.of(), copies));
    }

    public boolean fitted() {
        return Double.isFinite(oldest);
    }
}
