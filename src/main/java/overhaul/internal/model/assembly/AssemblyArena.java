package overhaul.internal.model.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import overhaul.internal.model.arena.Advisor;
import overhaul.internal.model.arena.Arena;
import overhaul.internal.model.arena.LevelCoding;
import overhaul.internal.model.arena.Slot;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;

/** An assembly as an agent plays it. A unit's actions have one number at every level, though a level may allow only some. */
public final class AssemblyArena {
    private final Assembly assembly;
    private final List<Slot> slots;
    private final LevelCoding coding;

    /** By unit, level and number, the place among that level's moves, or -1. */
    private final int[][][] options;

    /** Takes the names of each unit's actions, or none at all where a unit is only ever kept or replaced. */
    public AssemblyArena(Assembly assembly, List<List<String>> actions) {
        this.assembly = assembly;
        coding = new LevelCoding(assembly.written());
        slots = Lists.indexed(
                assembly.size(),
                unit -> actions.isEmpty()
                        ? Slot.replacing(coding.names().get(unit))
                        : Slot.acting(coding.names().get(unit), actions.get(unit)));
        options = new int[assembly.size()][][];
        Arrays.setAll(
                options,
                unit -> Stream.of(assembly.units().get(unit).moves())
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
        return new Arena(assembly.criterion(), coding, slots, assembly.crew(), this::allows, (action, dice) -> {
            AssemblyRun run = new AssemblyRun(
                    assembly,
                    (period, levels, chosen) ->
                            Arrays.setAll(chosen, unit -> options[unit][levels[unit]][action[unit]]),
                    dice);
            return new Arena.Play(run, state -> writer.accept(unit -> run.levels[unit], state));
        });
    }

    private boolean allows(double[] state, int unit, int number) {
        int level = coding.level(state, unit);
        return number == 0 ? !assembly.forced() || level < options[unit].length - 1 : options[unit][level][number] > 0;
    }

    /** Returns a rule on an assembly as the advisor of an arena with the same units. */
    public static Advisor advisor(Assembly assembly, Assembly.Rule rule, Arena arena) {
        return (period, state) -> {
            List<String> cells = arena.states().cells(state);
            int[] levels = Lists.ints(
                    cells.size(), unit -> assembly.units().get(unit).written().read(cells.get(unit)));
            int[] chosen = new int[levels.length];
            rule.decide(period, levels, chosen);
            return Lists.ints(levels.length, unit -> {
                int named = arena.slots()
                        .get(unit)
                        .number(assembly.units()
                                .get(unit)
                                .moves()[levels[unit]][chosen[unit]]
                                .name());
                return named < 0 ? chosen[unit] : named;
            });
        };
    }
}
