package overhaul.model.wear;

import java.util.SplittableRandom;
import org.apache.commons.math3.util.FastMath;

/** The levels of two wearing parts along one history. Gains are drawn from their tabulated laws. */
final class WearPath {
    int first;
    int second;

    private final Gains gains;

    WearPath(Gains gains) {
        this.gains = gains;
    }

    void renew(int replaced) {
        first = (replaced & 1) == 0 ? first : 0;
        second = (replaced & 2) == 0 ? second : 0;
    }

    /** Moves on by at least one period and at most so many, jumping over those without a gain, and returns how many. */
    double advance(SplittableRandom random, double most) {
        GainLaw firstLaw = gains.law(0, first, second);
        GainLaw secondLaw = gains.law(1, first, second);
        double firstMoves = firstLaw.atLeast(1);
        double moves = firstMoves + (1 - firstMoves) * secondLaw.atLeast(1);
        double firstDraw = random.nextDouble();
        double secondDraw = random.nextDouble();
        double idle = 0;
        if (moves < 0.5 && most > 1) {
            idle = Math.floor(random.nextExponential() / -FastMath.log1p(-moves));
            if (idle >= most) {
                return most;
            }
            firstDraw *= moves;
            secondDraw *= firstDraw < firstMoves ? 1 : secondLaw.atLeast(1);
        }
        first = Math.min(gains.levels(0), first + firstLaw.reachedWith(firstDraw));
        second = Math.min(gains.levels(1), second + secondLaw.reachedWith(secondDraw));
        return idle + 1;
    }
}
