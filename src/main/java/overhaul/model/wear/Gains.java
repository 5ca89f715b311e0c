package overhaul.model.wear;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The law of each part's gain in each cell. A part's level is its wear less 1, so level 0 is new and the level after its
 * last working one is the limit.
 */
public final class Gains {
    /** Gives a part's law in a cell. */
    @FunctionalInterface
    public interface Source {
        GainLaw law(int part, int row, int column);
    }

    private final int[][] modes;

    /** For each part and working level, the first level that is in a later mode. */
    private final int[][] modeEnds = new int[2][];

    private final GainLaw[][][] laws;

    /** Takes the mode of each working level of each part, which never falls. */
    public Gains(int[] firstModes, int[] secondModes, Source source) {
        modes = new int[][] {firstModes.clone(), secondModes.clone()};
        for (int part = 0; part < 2; part++) {
            int[] own = modes[part];
            modeEnds[part] = new int[own.length];
            for (int level = own.length - 1; level >= 0; level--) {
                boolean last = level == own.length - 1 || own[level + 1] != own[level];
                modeEnds[part][level] = last ? level + 1 : modeEnds[part][level + 1];
            }
        }
        laws = new GainLaw[2][modes[0][levels(0) - 1] + 1][modes[1][levels(1) - 1] + 1];
        for (int first = 0; first < levels(0); first = modeEnd(0, first)) {
            for (int second = 0; second < levels(1); second = modeEnd(1, second)) {
                for (int part = 0; part < 2; part++) {
                    laws[part][mode(0, first)][mode(1, second)] = source.law(part, mode(0, first), mode(1, second));
                }
            }
        }
    }

    /** Returns a model's laws, in which gains with less chance than {@code tail} are counted with their neighbours. */
    public static Gains of(WearModel model, double tail) {
        RateTables rates = model.rates();
        IntFunction<int[]> modes = part -> IntStream.range(1, model.limit(part))
                .map(wear -> model.system().part(part).mode(wear, rates.modes(part)))
                .toArray();
        Gains.Source laws = (part, row, column) -> GainLaw.of(
                        rates.mean(part, row, column), rates.dispersion(), model.limit(part) - 1, tail)
                .guided();
        return new Gains(modes.apply(0), modes.apply(1), laws);
    }

    /** Returns how many working levels a part has, which is also the level of its limit. */
    public int levels(int part) {
        return modes[part].length;
    }

    int mode(int part, int level) {
        return modes[part][level];
    }

    /** Returns the first level above this one that is in another mode, or the limit. */
    public int modeEnd(int part, int level) {
        return modeEnds[part][level];
    }

    /** Returns a part's law when the pair stands at these working levels. */
    public GainLaw law(int part, int firstLevel, int secondLevel) {
        return laws[part][modes[0][firstLevel]][modes[1][secondLevel]];
    }
}
