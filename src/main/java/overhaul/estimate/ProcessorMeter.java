package overhaul.estimate;

import overhaul.run.Run;

/** The processor time of a search: that of the thread which made this, and that of any program which searches for it. */
final class ProcessorMeter {
    private final double begun = Run.processorSeconds();
    private final double allowed;
    private double outside;
    private boolean overdrawn;

    ProcessorMeter(double allowed) {
        this.allowed = allowed;
    }

    double seconds() {
        return Run.processorSeconds() - begun + outside;
    }

    /** Takes all that the program has used so far. */
    void outside(double total) {
        outside = total;
        overdrawn = seconds() >= allowed;
    }

    /** Returns whether a program has used up the budget, which on several cores comes before the clock says so. */
    boolean overdrawn() {
        return overdrawn;
    }
}
