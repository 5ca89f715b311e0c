package overhaul.plant;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.simulation.Dearest;
import overhaul.simulation.Dice;
import overhaul.simulation.Driver.History;
import overhaul.simulation.Settling;
import overhaul.simulation.Subject;

/**
 * A policy on a plant, for the sampler.
 *
 * @param crew gives each history its rule, which may remember, or draw lots
 * @param calendar the periods between the rule's planned stops, or 1
 * @param asking writes the options of many histories at once, in place of the crew
 */
record PlantSubject(
        Plant plant,
        Function<Dice, Plant.Rule> crew,
        double calendar,
        Optional<Consumer<List<History<PlantRun>>>> asking,
        Optional<Control> control)
        implements Subject<PlantRun> {
    /** Storms last up to twice as many periods as there are levels, but no more than this. */
    private static final int LONGEST_STORM = 400;

    PlantSubject(
            Plant plant,
            Function<Dice, Plant.Rule> crew,
            double calendar,
            Optional<Consumer<List<History<PlantRun>>>> asking) {
        this(plant, crew, calendar, asking, Optional.empty());
    }

    @Override
    public boolean refunds() {
        return control.isPresent();
    }

    @Override
    public Criterion criterion() {
        return plant.criterion();
    }

    @Override
    public PlantRun start(Dice dice) {
        PlantRun run = new PlantRun(plant, crew.apply(dice), dice);
        run.taken = criterion().longRun() ? OwnChain.noOptionsTaken(plant) : null;
        run.control = control.orElse(null);
        return run;
    }

    @Override
    public Dearest dearest() {
        return plant.dearest();
    }

    @Override
    public int longestStorm() {
        return (int) Math.min(LONGEST_STORM, 2 * Lists.max(plant.units(), Unit::levels));
    }

    @Override
    public double cycle() {
        return Math.max(plant.life(), calendar);
    }

    @Override
    public double negligible() {
        return Histories.FINE;
    }

    @Override
    public boolean bounded() {
        return true;
    }

    /** A part that is too slow for any warm-up is moved to where its own chain ends up, which gives a fair guess. */
    @Override
    public Settling settle(List<PlantRun> begun, int longest) {
        List<int[][][]> taken = Lists.map(begun, run -> Objects.requireNonNull(run.taken));
        begun.forEach(run -> run.taken = null);
        List<OwnChain> chains = Lists.indexed(
                plant.size(), unit -> new OwnChain(plant.units().get(unit), Lists.map(taken, all -> all[unit])));
        for (int unit = 0; unit < chains.size(); unit++) {
            for (int i = 0; i < begun.size() && chains.get(unit).warmUp() > longest; i++) {
                begun.get(i).levels[unit] = chains.get(unit).settledLevel((i + 0.5 + unit * unit) / begun.size() % 1);
            }
        }
        return new Settling(
                (int) chains.stream()
                        .mapToDouble(OwnChain::warmUp)
                        .filter(periods -> periods <= longest)
                        .max()
                        .orElse(0),
                Lists.any(chains, OwnChain::clockwork),
                chains.stream().flatMap(chain -> chain.doubt(longest).stream()).findFirst());
    }
}
