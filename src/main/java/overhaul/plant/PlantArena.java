package overhaul.plant;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import overhaul.arena.Advisor;
import overhaul.arena.Arena;
import overhaul.arena.LevelCoding;
import overhaul.arena.Slot;
import overhaul.run.Lists;
import overhaul.run.Names;

/** A plant as an agent plays it. A unit's actions have one number at every level, though a level may allow only some. */
public final class PlantArena {
    private final Plant plant;
    private final List<Slot> slots;
    private final LevelCoding coding;

    /** By unit, level and number, the place among that level's moves, or -1. */
    private final int[][][] options;

    /** Takes the names of each unit's actions, or none at all where a unit is only ever kept or replaced. */
    public PlantArena(Plant plant, List<List<String>> actions) {
        this.plant = plant;
        coding = new LevelCoding(plant.written());
        IntFunction<Slot> slot = unit -> actions.isEmpty()
                ? Slot.replacing(coding.names().get(unit))
                : Slot.acting(coding.names().get(unit), actions.get(unit));
        slots = Lists.indexed(plant.size(), slot);
        options = new int[plant.size()][][];
        Arrays.setAll(
                options,
                unit -> Stream.of(plant.units().get(unit).moves())
                        .map(moves -> {
                            List<String> names = Lists.map(List.of(moves), move -> Names.key(move.name()));
                            return Lists.ints(
                                    actions.isEmpty()
                                            ? List.of("", "replace")
                                            : slots.get(unit).cells(),
                                    name -> names.indexOf(Names.key(name)));
                        })
                        .toArray(int[][]::new));
    }

    public Arena arena() {
        BiConsumer<IntUnaryOperator, double[]> writer = coding.writer();
        return new Arena(plant.criterion(), coding, slots, plant.crew(), this::allows, (action, dice) -> {
            Plant.Rule asked = (period, levels, chosen) ->
                    Arrays.setAll(chosen, unit -> options[unit][levels[unit]][action[unit]]);
            PlantRun run = new PlantRun(plant, asked, dice);
            return new Arena.Play(
                    run,
                    state -> writer.accept(unit -> run.levels[unit], state),
                    state -> Arrays.setAll(run.levels, unit -> coding.level(state, unit)));
        });
    }

    private boolean allows(double[] state, int unit, int number) {
        int level = coding.level(state, unit);
        return number == 0 ? !plant.forced() || level < options[unit].length - 1 : options[unit][level][number] > 0;
    }

    /** Returns a rule on a plant as the advisor of an arena with the same units. */
    public static Advisor advisor(Plant plant, Plant.Rule rule, Arena arena) {
        return (period, state) -> {
            List<String> cells = arena.states().cells(state);
            int[] levels = Lists.ints(
                    cells.size(), unit -> plant.units().get(unit).written().read(cells.get(unit)));
            int[] chosen = new int[levels.length];
            rule.decide(period, levels, chosen);
            return Lists.ints(levels.length, unit -> {
                Unit.Move[][] moves = plant.units().get(unit).moves();
                int named = arena.slots().get(unit).number(moves[levels[unit]][chosen[unit]].name());
                return named < 0 ? chosen[unit] : named;
            });
        };
    }
}
