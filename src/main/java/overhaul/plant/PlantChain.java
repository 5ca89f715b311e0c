package overhaul.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ObjDoubleConsumer;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.Grid;
import overhaul.process.PlainChoices;
import overhaul.process.ProductKernel;
import overhaul.process.ReachedChain;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.simulation.Driver;
import overhaul.solver.Figure;
import overhaul.solver.PolicyCost;

/**
 * The chain that a policy makes of a plant whose units move independently. It is a product if the levels are few, and
 * otherwise a list of the states that a new system reaches, which is short where little is left to chance.
 */
public final class PlantChain {
    private static final double MOST_STATES = 3e5;

    /** A listed chain is given up once one state has more successors than this. */
    private static final int MOST_OUTCOMES = 256;

    private final Plant plant;

    /** For each unit, its different ways of moving, of which the first are those of being left alone at each level. */
    private final List<List<Unit.Move>> ways = new ArrayList<>();

    /** For each unit, level and option, the place among those. */
    private final int[][][] places;

    public PlantChain(Plant plant) {
        this.plant = plant;
        places = OwnChain.noOptionsTaken(plant);
        for (int unit = 0; unit < plant.size(); unit++) {
            Unit.Move[][] moves = plant.units().get(unit).moves();
            List<Unit.Move> own = new ArrayList<>(Lists.indexed(moves.length, level -> moves[level][0]));
            for (int level = 0; level < moves.length; level++) {
                for (int option = 0; option < moves[level].length; option++) {
                    places[unit][level][option] = option == 0 ? level : place(own, moves[level][option]);
                }
            }
            ways.add(own);
        }
    }

    private static int place(List<Unit.Move> known, Unit.Move move) {
        for (int i = 0; i < known.size(); i++) {
            if (Arrays.equals(known.get(i).targets(), move.targets())
                    && Arrays.equals(known.get(i).chances(), move.chances())) {
                return i;
            }
        }
        known.add(move);
        return known.size() - 1;
    }

    /** Returns the states of the product, in all periods. */
    public double states() {
        return ways.stream().mapToDouble(List::size).reduce(plant.criterion().stages(), (a, b) -> a * b);
    }

    /** Prices a rule exactly, if its chain is small enough and the time suffices for a proof. */
    public Optional<Figure> price(Plant.Rule rule, Run run) {
        if (plant.certain() && plant.criterion().hasHorizon() && states() > MOST_STATES) {
            Driver.Span whole = new Driver.Span(0, 1, worth -> worth, true);
            return Optional.of(Figure.exact(
                    new Driver(plant.criterion(), whole, run).batch(() -> new PlantRun(plant, rule, () -> 0))));
        }
        Optional<Figure> price = states() <= MOST_STATES
                ? Optional.of(product(rule, run))
                : listed(rule).map(chain -> PolicyCost.whole(chain, state -> 0, run));
        return price.filter(found -> found.closes(run.withTolerance(Math.max(1e-4, run.tolerance()))));
    }

    // The grid has a place for each way of moving. Those beyond a unit's levels are never reached, and stand for new.
    private Figure product(Plant.Rule rule, Run run) {
        Grid grid = new Grid(Lists.ints(ways, List::size));
        int stages = plant.criterion().stages();
        double[] costs = new double[stages * grid.size()];
        int[] posts = new int[costs.length];
        int[] options = new int[plant.size()];
        for (int state = 0; state < costs.length; state++) {
            int[] levels = grid.levelsOf(state % grid.size());
            Arrays.setAll(levels, unit -> levels[unit] < places[unit].length ? levels[unit] : 0);
            rule.decide(state / grid.size(), levels, options);
            costs[state] = plant.charge().of(levels, options);
            posts[state] = grid.state(Lists.ints(levels.length, unit -> places[unit][levels[unit]][options[unit]]));
        }
        List<SparseKernel> kernels = Lists.map(ways, own -> {
            SparseKernel.Builder kernel = new SparseKernel.Builder(own.size());
            own.forEach(move -> move.addTo(kernel));
            return kernel.build();
        });
        // A state's action is the number of the period.
        PlainChoices.Cost costOf = (state, period) -> costs[period * grid.size() + state];
        Choices decided = new PlainChoices(
                grid.size(), state -> stages, costOf, (state, period) -> posts[period * grid.size() + state]);
        DecisionProcess followed =
                DecisionProcess.of(decided, new ProductKernel(grid, List.of(kernels)), plant.criterion());
        return PolicyCost.whole(followed.from(grid.state(plant.start())), state -> state / grid.size(), run);
    }

    // Over a horizon a rule may depend on the period, which the listed states do not hold.
    private Optional<DecisionProcess> listed(Plant.Rule rule) {
        int[] options = new int[plant.size()];
        ReachedChain.Step step = (levels, most, visitor) -> {
            rule.decide(0, levels, options);
            return outcomes(plant, levels, options, Math.min(most, MOST_OUTCOMES), visitor)
                    ? OptionalDouble.of(plant.charge().of(levels, options))
                    : OptionalDouble.empty();
        };
        return plant.criterion().hasHorizon()
                ? Optional.empty()
                : ReachedChain.of(plant.start(), step, plant.criterion());
    }

    /** Visits the levels that can follow with their chances, unless they are more than so many. */
    static boolean outcomes(Plant plant, int[] levels, int[] options, int most, ObjDoubleConsumer<int[]> visitor) {
        List<Unit.Move> moves =
                Lists.indexed(levels.length, unit -> plant.units().get(unit).moves()[levels[unit]][options[unit]]);
        if (moves.stream().mapToDouble(move -> move.targets().length).reduce(1, (a, b) -> a * b) > most) {
            return false;
        }
        visit(moves, 0, new int[levels.length], 1, visitor);
        return true;
    }

    private static void visit(
            List<Unit.Move> moves, int unit, int[] next, double chance, ObjDoubleConsumer<int[]> visitor) {
        if (unit == next.length) {
            visitor.accept(next, chance);
            return;
        }
        for (int outcome = 0; outcome < moves.get(unit).targets().length; outcome++) {
            next[unit] = moves.get(unit).targets()[outcome];
            visit(moves, unit + 1, next, chance * moves.get(unit).chance(outcome), visitor);
        }
    }
}
