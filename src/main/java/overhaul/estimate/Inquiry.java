package overhaul.estimate;

import overhaul.program.Work;
import overhaul.run.Run;

/** A line of questions to the solver, which can be taken up again with more work. */
interface Inquiry {
    /** Asks until the work is spent or the gap is closed, and returns whether there is more to ask. */
    boolean pursue(FitBounds known, Work work, Run run);

    static boolean goesOn(FitBounds known, Work work, Run run) {
        return !known.closed() && work.left() > 0 && !run.passed();
    }
}
