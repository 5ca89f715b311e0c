package overhaul.solver;

import overhaul.process.Kernel;
import overhaul.run.Deadline;
import overhaul.run.Memory;

/**
 * Solves h = c + d P h - t g for one policy after another.
 *
 * <p>A Krylov method comes first, as it needs only the kernel's products. It stalls on long cycles and cannot tell
 * closed classes apart; then the chain is multiplied out and solved class by class, if it fits.
 */
final class PolicyEvaluation {
    private static final double BYTES_AN_ENTRY = 64;
    private static final int PATIENCE = 60;
    private static final int PATIENCE_WITHOUT_FALLBACK = 2000;

    private final Bellman bellman;
    private final Deadline deadline;
    private final boolean chainFits;
    private boolean byClasses;
    private double[] last;

    PolicyEvaluation(Bellman bellman, Deadline deadline) {
        this.bellman = bellman;
        this.deadline = deadline;
        Kernel kernel = bellman.drift.kernel();
        double entries = kernel.entries() / kernel.rows() * kernel.columns();
        chainFits = entries < 3e7 && Memory.fits(entries * BYTES_AN_ENTRY);
        byClasses = chainFits && kernel.terms() <= 1;
        last = new double[kernel.columns()];
    }

    ValueFunction evaluate(int[] actions) {
        PolicyChain chain = new PolicyChain(bellman, actions);
        if (!byClasses) {
            double[] solution = last.clone();
            boolean solved = new Krylov(chain::apply, actions.length, bellman.workers)
                    .solve(chain.costs, solution, chainFits ? PATIENCE : PATIENCE_WITHOUT_FALLBACK, deadline);
            if (solved || !chainFits || deadline.passed()) {
                last = solution;
                return new ValueFunction(solution, chain.gain(solution));
            }
            // Multiplying out a product is dear, so the next policy gets another try without.
            byClasses = bellman.drift.kernel().factors().size() == 1;
        }
        return new ClassByClass(chain, deadline).solve();
    }
}
