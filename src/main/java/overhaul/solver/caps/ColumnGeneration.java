package overhaul.solver.caps;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * The least of one figure under ceilings on others.
 *
 * <p>The occupation measures of all policies are the blends of those of policies that never draw lots. So the linear
 * program over them is solved by column generation (Dantzig and Wolfe): the {@link Master} blends the plans so far, its
 * duals price the caps, and an exact method finds the best plan at those prices.
 *
 * <p>Until some blend meets the caps, breaking them has a penalty that grows. That keeps the first plans sensible. If it
 * grows large, the breach alone is minimised, which ends in such a blend or in a proof that there is none.
 */
public final class ColumnGeneration {
    private static final int MOST_ROUNDS = 400;
    private static final double GROWTH = 3;
    private static final int MOST_GROWTHS = 9;

    /** At first, doubling a measure costs this share of the objective. */
    private static final double FIRST_PENALTY = 0.05;

    /** A new plan's estimates err by this share of the gap. They are refined once the gap is so many times smaller. */
    private static final double ERROR_OF_GAP = 0.01;

    private static final double TOO_ROUGH = 30;

    static final double ROUGHEST = 1e-4;

    /** Each pricing closes its own bounds to this share of the gap. */
    private static final double SHARE_OF_GAP = 0.1;

    private static final double STEADINESS = 0.85;

    /** A round that leaves more than this share of the gap is followed by one at the master's own prices. */
    private static final double STALL = 0.9;

    private final Plans plans;
    private final int objective;
    private final Ceilings ceilings;
    private Optional<Blend> best;
    private double[] weights;
    private List<Plan> near;
    private int rounds;
    private boolean stale;

    /** Starts from the plans so far, of which there is at least one. */
    public ColumnGeneration(Plans plans, int objective, Ceilings ceilings) {
        this.plans = plans;
        this.objective = objective;
        this.ceilings = ceilings;
        best = plans.all().stream()
                .filter(plan -> ceilings.allow(plan::figure))
                .min(Comparator.comparingDouble(plan -> plan.figure(objective)))
                .map(Blend::of);
        Optional<Plans.Cut> bound =
                plans.bestCut(objective, ceilings).filter(cut -> Double.isFinite(cut.beyond(ceilings, objective)));
        weights = bound.map(Plans.Cut::weights).orElse(plans.tariff.unit(objective));
        near = plans.all();
    }

    /** Returns the best blend that meets the caps, if one was found. */
    public Optional<Blend> best() {
        return best;
    }

    /** Searches until the gap is within a share of the tolerance, or nothing more can be gained. */
    public ColumnGeneration run(double share) {
        return run(share, MOST_ROUNDS, () -> false);
    }

    /** The same, for at most so many pricings, or until there is no more need. */
    ColumnGeneration run(double share, int mostRounds, BooleanSupplier done) {
        BooleanSupplier spent = () -> rounds >= mostRounds || plans.run.passed() || done.getAsBoolean();
        if (best.isEmpty()) {
            reachCaps(spent);
        }
        double[] never = Lists.doubles(weights.length, any -> Double.POSITIVE_INFINITY);
        boolean progress = true;
        double gapBefore = Double.POSITIVE_INFINITY;
        while (best.isPresent() && (stale || gap() > share * wanted() || rough(0))) {
            boolean blended =
                    blend(never, Math.max(gap(), stale ? share * wanted() : 0)).isPresent();
            boolean last = !blended || !progress || gap() <= share * wanted() || spent.getAsBoolean();
            if (!plans.run.passed() && rough(last ? 0 : TOO_ROUGH * error())) {
                refine(last ? 0 : error());
            } else if (last) {
                break;
            } else {
                double width = SHARE_OF_GAP * Math.max(gap(), 2 * share * wanted());
                boolean steady = plans.quick() && gap() < STALL * gapBefore;
                gapBefore = gap();
                progress = (steady && price(steadied(), width, error())) || price(weights, width, error());
            }
        }
        return this;
    }

    /**
     * The master's prices swing from side to side. If the measures were linear in the prices, the right ones would be the blend of
     * those at which its plans were found. So they are drawn most of the way to that, which is a secant step.
     */
    private double[] steadied() {
        Blend blend = best.orElseThrow();
        double[] prices = weights.clone();
        for (int i = 0; i < blend.plans().size(); i++) {
            double[] origin = blend.plans().get(i).origin;
            for (int figure : origin.length > 0 && origin[objective] == 1 ? ceilings.capped() : new int[0]) {
                prices[figure] += STEADINESS * blend.shares().get(i) * (origin[figure] - weights[figure]);
            }
        }
        return prices;
    }

    // While the gap is wide, rough figures steer as well as fine ones.
    private double error() {
        return Math.min(ROUGHEST, ERROR_OF_GAP * Math.max(0, gap()) / size(objective));
    }

    private boolean rough(double error) {
        return !Lists.all(best.orElseThrow().plans(), plan -> plans.within(plan, error));
    }

    // The finer blend may break a cap by its old error, so the next master must replace it if it can.
    private void refine(double error) {
        Blend old = best.orElseThrow();
        near = Lists.map(old.plans(), plan -> plans.within(plan, error) ? plan : plans.refine(plan, error));
        best = Optional.of(new Blend(near, old.shares()));
        stale = true;
    }

    private double gap() {
        return Math.min(
                best.orElseThrow().figure(objective) - plans.lowerBound(objective, ceilings), 4 * size(objective));
    }

    private double wanted() {
        return Math.max(
                plans.run.epsilon(),
                plans.run.tolerance() * Math.abs(best.orElseThrow().figure(objective)));
    }

    private double size(int figure) {
        double largest = Math.max(
                Lists.max(plans.all(), plan -> Math.abs(plan.figure(figure))),
                ceilings.caps(figure) ? Math.abs(ceilings.total(figure)) : 0);
        return largest > 0 ? largest : 1;
    }

    private void reachCaps(BooleanSupplier spent) {
        double[] penalties = Lists.doubles(weights.length, figure -> FIRST_PENALTY * size(objective) / size(figure));
        Arrays.setAll(penalties, figure -> Math.max(penalties[figure], GROWTH * weights[figure]));
        for (int growth = 0; growth < MOST_GROWTHS && !plans.ruleOut(ceilings); growth++) {
            Optional<Blend> blend = blend(penalties, size(objective));
            if (best.isPresent() || blend.isEmpty() || spent.getAsBoolean()) {
                break;
            }
            price(weights, ROUGHEST * size(objective), ROUGHEST);
            Arrays.stream(ceilings.capped())
                    .filter(figure -> !ceilings.allows(figure, blend.get().figure(figure)))
                    .forEach(figure -> penalties[figure] *= GROWTH);
        }
        double[] priced = weights;
        Arrays.setAll(penalties, figure -> 1 / size(figure));
        weights = best.isPresent() ? weights : new double[weights.length];
        double breach = 1;
        for (boolean progress = true; best.isEmpty() && !plans.ruleOut(ceilings); ) {
            Optional<Blend> blend = blend(penalties, breach);
            if (best.isPresent() || blend.isEmpty() || !progress || spent.getAsBoolean()) {
                break;
            }
            IntToDoubleFunction penalty =
                    figure -> penalties[figure] * Math.max(0, blend.get().figure(figure) - ceilings.total(figure));
            breach = Arrays.stream(ceilings.capped()).mapToDouble(penalty).sum();
            progress = breach > 0 && price(weights, SHARE_OF_GAP * breach, Math.min(ROUGHEST, ERROR_OF_GAP * breach));
        }
        weights = priced;
    }

    // Solves the master, and keeps its blend if that is the best yet to meet the caps.
    private Optional<Blend> blend(double[] penalties, double gap) {
        Master master = new Master(plans.all(), ceilings);
        Run unlimited = plans.run.withTimeLimit(Double.POSITIVE_INFINITY);
        double[] unpriced = Lists.doubles(weights.length, figure -> ceilings.caps(figure) ? 0 : weights[figure]);
        double least = Math.max(gap, Math.ulp(size(objective)) * weights[objective]);
        Optional<Master.Answer> answer = master.solve(weights, penalties, near, least, unlimited)
                .or(() -> master.solve(unpriced, penalties, plans.all(), Math.max(gap, size(objective)), unlimited));
        answer.ifPresent(found -> {
            weights = found.weights();
            near = found.blend().plans();
            best = Stream.concat(Stream.of(found.blend()), best.stream().filter(any -> !stale))
                    .filter(each -> ceilings.lowered(figure -> -ceilings.slack(figure) / 8)
                            .allow(each::figure))
                    .min(Comparator.comparingDouble(each -> each.figure(objective)))
                    .or(() -> best);
            stale = false;
        });
        return answer.map(Master.Answer::blend);
    }

    // Returns whether the pricing found a new plan, or raised the bound.
    private boolean price(double[] at, double width, double error) {
        List<Plan> before = plans.all();
        double bound = plans.lowerBound(objective, ceilings);
        Plan plan = plans.add(plans.solve(at, width).policy(), at, error);
        near = Lists.concat(near, List.of(plan));
        plans.makeRoom(each -> near.contains(each)
                || best.stream().anyMatch(blend -> blend.plans().contains(each)));
        int done = ++rounds;
        Supplier<String> progress =
                () -> "round " + done + ", bound " + Text.number(plans.lowerBound(objective, ceilings));
        plans.run.progress().update("pricing the caps", progress);
        return !before.contains(plan) || plans.lowerBound(objective, ceilings) > bound;
    }
}
