package overhaul.model.lifetimes;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.fit.LifeCurve;
import overhaul.forecast.Outlook;

/** The parts of one asset in continuous time, each with its age and the age at which it will fail. */
final class AgeingParts {
    /** A part that has failed has the age {@link Plan#FAILED}. */
    final double[] ages;

    /** A policy writes 1 here for each part to replace. */
    final int[] replace;

    private final double[] lives;
    private final List<LifeCurve> curves;
    private final Outlook.Tally tally;
    private final RandomGenerator random;

    /** Begins with new parts. */
    AgeingParts(List<LifeCurve> curves, RandomGenerator random) {
        this(new double[curves.size()], curves, Outlook.Tally.NONE, random);
    }

    AgeingParts(double[] today, List<LifeCurve> curves, Outlook.Tally tally, RandomGenerator random) {
        this.curves = curves;
        this.tally = tally;
        this.random = random;
        ages = today.clone();
        replace = new int[ages.length];
        lives = new double[ages.length];
        Arrays.setAll(lives, i -> curves.get(i).drawAfter(ages[i], random));
    }

    /** Replaces the marked parts. */
    void renew() {
        for (int i = 0; i < ages.length; i++) {
            if (replace[i] > 0) {
                tally.replaced(i, ages[i] == Plan.FAILED, Math.min(ages[i], lives[i]));
                ages[i] = 0;
                lives[i] = curves.get(i).draw(random);
            }
        }
    }

    /** Runs for a time or until a part fails, and returns how long that was. */
    double run(double most) {
        double duration = most;
        for (int i = 0; i < ages.length; i++) {
            duration = Math.min(duration, lives[i] - ages[i]);
        }
        for (int i = 0; i < ages.length; i++) {
            ages[i] = lives[i] - ages[i] <= duration ? Plan.FAILED : ages[i] + duration;
        }
        return duration;
    }
}
