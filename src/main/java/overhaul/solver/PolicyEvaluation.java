package overhaul.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import overhaul.process.Kernel;
import overhaul.process.SparseKernel;
import overhaul.run.Memory;
import overhaul.run.Run;

/**
 * Solves h = c + d P h - t g for one policy after another, by the cheapest means that works.
 *
 * <p>Where a rough answer will do, plain sweeps come first: they need the least memory, and converge as fast as the
 * chain mixes. Next is a Krylov method, which also needs only the kernel's products. That stalls on long cycles and
 * cannot tell closed classes apart; then the chain is multiplied out and solved class by class, if it fits.
 */
final class PolicyEvaluation {
    /** Up to this many states, exact values cost too little to be worth giving up. */
    static final int SMALL = 8000;

    private static final double BYTES_AN_ENTRY = 64;
    private static final int PATIENCE = 60;
    private static final int PATIENCE_WITHOUT_FALLBACK = 2000;

    /** Sweeps give way to the Krylov method once this many fail to cut the error tenfold. */
    private static final int SWEEP_PATIENCE = 60;

    private static final int PATIENCE_IN_ORDER = 15;
    private static final int PATIENCE_WHEN_DAMPED = 100;

    /** A sweep in order changes the values by more than the residual that it leaves. */
    private static final double CHANGE_OVER_RESIDUAL = 2.5;

    private static final int FURTHER_SWEEPS = 2;
    private static final int RELAXING_PATIENCE = 1000;
    private static final double MANY_ENTRIES = 2e5;
    private static final double DENSE_ROW = 12;

    private final Bellman bellman;
    private final Run deadline;

    private final boolean chainFits;
    private final int patience;
    private final double[] solution;
    private final BitSet anchors = new BitSet();
    private boolean bySweeps;
    private boolean inOrder = true;

    /** Whether sweeps in order have stalled, so that they are damped. */
    private boolean ringing;

    private boolean byClasses;
    private @Nullable Krylov krylov;
    private @Nullable PolicyChain chain;
    private double sweptCharge;

    PolicyEvaluation(Bellman bellman, Run deadline) {
        this.bellman = bellman;
        this.deadline = deadline;
        Kernel kernel = bellman.drift.kernel();
        double entries = kernel.entries() / kernel.rows() * kernel.columns();
        chainFits = entries < 3e7 && Memory.fits(entries * BYTES_AN_ENTRY);
        // The denser the chain is than the kernel's factors, the longer it pays to try without it.
        double density = kernel.entries()
                / kernel.factors().stream().mapToDouble(Kernel::entries).sum();
        patience = chainFits
                ? (int) Math.min(
                        Math.min(PATIENCE_WITHOUT_FALLBACK, Math.max(PATIENCE, kernel.columns())),
                        PATIENCE * Math.max(1, density))
                : PATIENCE_WITHOUT_FALLBACK;
        byClasses = chainFits && kernel.terms() <= 1;
        bySweeps = PolicySweeps.suit(bellman);
        solution = new double[kernel.columns()];
    }

    /** Returns values of 0, which the first evaluation overwrites. */
    ValueFunction initial() {
        return new ValueFunction(solution, 0);
    }

    boolean worthApproximating() {
        return solution.length > SMALL
                && !byClasses
                && !bellman.process.criterion().untilGoal();
    }

    /** Returns whether the chains are large, and so slow to mix that each must be eliminated. */
    boolean laborious() {
        return solution.length > SMALL && byClasses && bellman.drift.kernel().terms() > 1;
    }

    /** Returns a policy's values as exactly as rounding allows. They overwrite those of the last policy. */
    ValueFunction evaluate(int[] actions) {
        return solve(actions, 0);
    }

    /** Returns whether the memory holds what exact values need. */
    boolean hasRoom() {
        return chain != null || Memory.hasFree((double) Footprint.BYTES_TO_EVALUATE * solution.length);
    }

    /**
     * Returns values whose bounds on the policy's cost are about this wide, or as near to that as sweeps came.
     *
     * @param actions which are overwritten
     * @param guess values to start sweeping from, which are overwritten too; if it is empty, {@link InPlaceSweeps} do the work
     */
    ValueFunction approximate(int[] actions, double[] guess, double width) {
        return approximate(actions, guess, width, Integer.MAX_VALUE);
    }

    /** The same, but with no more than so many sweeps. */
    ValueFunction approximate(int[] actions, double[] guess, double width, int mostSweeps) {
        double span = width / bellman.process.criterion().weight(bellman.drift.shortest());
        if (!bySweeps) {
            return solve(actions, span / 2);
        }
        // A product's backup costs several sweeps, so a policy is worth a few more than the span asks for.
        AtomicInteger owed = new AtomicInteger(bellman.drift.kernel() instanceof SparseKernel ? 1 : FURTHER_SWEEPS);
        AtomicInteger left = new AtomicInteger(mostSweeps);
        DoubleFunction<Predicate<Residual>> within = enough -> change -> left.decrementAndGet() == 0
                || (PolicySweeps.span(bellman, change) <= enough && owed.getAndDecrement() == 0);
        if (guess.length == 0) {
            InPlaceSweeps sweeps = new InPlaceSweeps(bellman, actions, solution);
            bySweeps = PolicySweeps.until(bellman, sweeps::sweep, within.apply(span), SWEEP_PATIENCE, deadline)
                    || !hasRoom();
            sweeps.finish();
            return new ValueFunction(solution, 0);
        }
        System.arraycopy(guess, 0, solution, 0, solution.length);
        PolicySweeps sweeps =
                new PolicySweeps(bellman, actions, guess, solution, bellman.discount(0) * sweptCharge, inOrder);
        Predicate<Residual> settled = within.apply(sweeps.inOrder() ? CHANGE_OVER_RESIDUAL * span : span);
        boolean reached = !(ringing && sweeps.inOrder())
                && sweeps.until(settled, sweeps.inOrder() ? PATIENCE_IN_ORDER : SWEEP_PATIENCE, deadline);
        if (!reached && sweeps.inOrder()) {
            ringing = true;
            sweeps.damp();
            reached = sweeps.until(settled, PATIENCE_WHEN_DAMPED, deadline);
        }
        bySweeps = reached || !hasRoom();
        inOrder &= reached;
        sweptCharge = sweeps.charge();
        return new ValueFunction(solution, bellman.average ? sweptCharge / bellman.drift.shortest() : 0);
    }

    /** The same from 0, and by other means if sweeps fall short. */
    ValueFunction within(int[] actions, double width) {
        ValueFunction swept = approximate(actions.clone(), new double[actions.length], width);
        return bySweeps ? swept : approximate(actions, swept.potential, width);
    }

    private PolicyChain follow(int[] actions) {
        if (chain == null) {
            chain = new PolicyChain(bellman);
            // From here on the start's relative value carries the gain.
            double shift = bellman.average ? sweptCharge - solution[bellman.process.start()] : 0;
            Arrays.setAll(solution, state -> solution[state] + shift);
        }
        chain.follow(actions);
        return chain;
    }

    // Such a chain is dear to multiply out, and may be too dear to eliminate.
    private boolean dense() {
        return chainFits
                && bellman.drift.kernel().entries()
                        > Math.max(
                                MANY_ENTRIES, DENSE_ROW * bellman.drift.kernel().rows());
    }

    private ValueFunction solve(int[] actions, double residual) {
        PolicyChain chain = follow(actions);
        if (!byClasses) {
            krylov = krylov == null ? new Krylov(chain::apply, solution.length, bellman.workers) : krylov;
            boolean solved = krylov.solve(chain.costs, solution, residual, patience, deadline);
            if (!solved && dense() && bellman.drift.shortest() == bellman.drift.longest()) {
                double[] relaxed = new double[solution.length];
                solved = krylov.relax(chain.costs, relaxed, residual, RELAXING_PATIENCE, deadline);
                System.arraycopy(solved ? relaxed : solution, 0, solution, 0, solution.length);
            }
            if (solved || !chainFits || deadline.passed()) {
                return new ValueFunction(solution, chain.gain(solution));
            }
            Arrays.fill(solution, 0);
            // Multiplying out a product is dear, so the next policy gets another try without.
            byClasses = bellman.drift.kernel().factors().size() == 1;
        }
        return new ClassByClass(chain.multiplyOut(), anchors, bellman.workers, deadline).solve(chain.costs);
    }
}
