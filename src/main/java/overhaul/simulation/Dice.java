package overhaul.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.random.AbstractRandomGenerator;
import overhaul.process.Kernel;

/**
 * One history's random numbers. They can be loaded for a while, which makes a storm: whatever can happen then does, with
 * no regard to its chance. A storm reaches only states that the model can reach, and the rare ones at once.
 */
public final class Dice extends AbstractRandomGenerator implements DoubleSupplier {
    private SplittableRandom random;

    /** In a storm, the chance of the worst outcome. Otherwise it is below 0. */
    private double worst = -1;

    public Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    @Override
    public void setSeed(long seed) {
        random = new SplittableRandom(seed);
    }

    void load(double chanceOfWorst) {
        worst = chanceOfWorst;
    }

    void unload() {
        worst = -1;
    }

    public boolean loaded() {
        return worst >= 0;
    }

    /** Picks one of so many outcomes in a storm, of which the last is the worst. */
    public int pick(int outcomes) {
        return random.nextDouble() < worst ? outcomes - 1 : random.nextInt(outcomes);
    }

    /** Draws a column of a kernel's row, or returns -1 if the row is empty. A storm picks in each of its factors. */
    public int next(Kernel kernel, int row) {
        if (!loaded()) {
            return kernel.draw(row, this);
        }
        int column = row;
        for (Kernel factor : kernel.factors()) {
            List<Integer> outcomes = new ArrayList<>();
            if (column >= 0) {
                factor.forEach(column, (next, chance) -> outcomes.add(next));
            }
            column = outcomes.isEmpty() ? -1 : outcomes.get(pick(outcomes.size()));
        }
        return column;
    }

    @Override
    public double nextDouble() {
        if (!loaded()) {
            return random.nextDouble();
        }
        return switch (pick(3)) {
            case 0 -> 0;
            case 1 -> random.nextDouble();
            default -> Math.nextDown(1.0);
        };
    }

    @Override
    public long nextLong() {
        return random.nextLong();
    }

    @Override
    public double getAsDouble() {
        return nextDouble();
    }
}
