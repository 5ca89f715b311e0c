package overhaul.run;

/** The share of the time left that a step may use, so that the steps after it still get their turn. */
public enum Share {
    /** Choosing a model's grid or period, before it is solved. */
    SETTLING(0.5),
    /** Estimating a model's parameters, before one solve. */
    ESTIMATION_FOR_A_SOLVE(0.5),
    /** Estimating them in a comparison, whose main work that is. */
    ESTIMATION_FOR_A_COMPARISON(0.7),
    /** The recommendation from a log, which goes before the paper's estimators since it is the answer. */
    RECOMMENDATION(0.55),
    /** The rule on ages, where the paper's estimators follow. */
    RULE_BEFORE_THE_PAPER(0.5),
    /** The paper's estimators with their checks, before their tables are solved. */
    THE_PAPER(0.6),
    /** Within a recommendation, the likelihood fit. */
    LIKELIHOOD_FIT(0.6),
    /** Within a recommendation, sampling the plausible wear. */
    PLAUSIBLE_WEAR(0.7),
    /** Finding an optimum that other policies are then measured against. */
    OPTIMUM(0.5),
    /** Scoring one of two policies. */
    ONE_OF_TWO_POLICIES(0.5),
    /** All of the paper's estimators, before their fit is checked. */
    ESTIMATORS(0.8),
    /** Choosing the number of modes. */
    CHOICE_OF_MODES(0.25),
    /** Trying one number of modes. */
    ONE_NUMBER_OF_MODES(0.5),
    /** The annealing that an exact estimator starts from. */
    WARM_START(0.25),
    /** The default annealing, where no other estimator follows. */
    ANNEALING_ALONE(0.9),
    /** The default annealing, where the other estimators follow. */
    ANNEALING(0.75),
    /** The paper's annealing. */
    PAPER_ANNEALING(0.25),
    /** The integer program or its relaxation, before enumeration. */
    ONE_PROGRAM(0.4),
    /** Checking a fit's forecast, in a comparison. */
    VALIDATION(0.25),
    /** An estimator that is asked for by name. */
    ESTIMATOR_ALONE(0.93),
    /** Checking that one's forecast, as a share of the whole limit. */
    LATE_VALIDATION(0.1),
    /** Looking for other tables that fit about as well, or for their common start. */
    NEAR_BEST_FITS(0.5),
    /** All exact methods of a comparison. */
    EXACT_METHODS(0.8),
    /** One exact method that others follow. A linear program that is stopped has no policy, so it never gets more. */
    ONE_METHOD(0.5),
    /** All of a comparison that goes before the pricing of rules. */
    BEFORE_RULES(0.85),
    /** Choosing and pricing the rule, before the full policy is simulated and drawn. */
    RULES(0.7),

    /** All of a comparison, where the ranges of its costs were asked for. */
    BEFORE_COST_RANGES(0.6),
    /** The rule on ages from a log, which goes before the rest of the comparison since it is the answer. */
    AGE_RULE(0.7),
    /** Pricing one of several rules. */
    ONE_RULE(0.3),
    /** Further work on an answer, such as setting a plan against its log. */
    REVIEW(0.5),
    /** Tuning and scoring the simple strategies. */
    HEURISTICS(0.5),
    /** Tuning one of them by simulation. */
    SIMULATED_SEARCH(0.5),
    /** Simulating the optimal policy. */
    SIMULATION(0.5),
    /** Within a simulation of the long run, the warm-up. */
    WARM_UP(0.5),
    /** Within a relaxation, the decomposition's linear program. */
    DECOMPOSITION(0.5),
    /** Within a relaxation, the bound at stops. */
    STOP_BOUND(0.6),
    /** Within that, one fit of the values. */
    ONE_FIT_OF_VALUES(0.3),
    /** Within that, the proof for values with no bend. */
    ONE_OF_TWO_PROOFS(0.5),
    /** Within a relaxation, tuning the simple strategies. */
    FLEET_TUNING(0.3),
    /** Within a relaxation, choosing among them. */
    FLEET_CHOICE(0.06),
    /** Within a relaxation, scoring one of them. */
    FLEET_SCORE(0.15),
    /** Within a relaxation, tuning the penalty before the bound's own paths. */
    PENALTY(0.35),
    /** Closing the gap of a hidden model, whose last round must still be wound up. */
    BELIEF_SEARCH(0.97),
    /** Solving a hidden model, where another search or the simple strategies follow. */
    FIRST_BELIEF_SEARCH(0.6),
    /** The search over due dates, before the integer program. */
    DUE_DATES(0.5),
    /** The families after the first in a fit with covariates, whose report takes time too. */
    FURTHER_FAMILIES(0.6),
    /** The most that is kept back to check a method's answer, or to write it. */
    RESERVE(0.5),
    /** The last step. */
    REST(1);

    private final double fraction;

    Share(double fraction) {
        this.fraction = fraction;
    }

    /** Returns this share of so many seconds. */
    public double of(double seconds) {
        return fraction * seconds;
    }
}
