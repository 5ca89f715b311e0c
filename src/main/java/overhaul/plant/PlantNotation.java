package overhaul.plant;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.arena.Dimension;
import overhaul.arena.GridNotation;
import overhaul.arena.Notation;
import overhaul.model.Respondent;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.simulation.Driver.History;
import overhaul.simulation.Sampler;
import overhaul.solver.Figure;

/** How people and outside policies write a plant's states and actions. A situation is each level, and then the period. */
public final class PlantNotation {
    /** Moves of a unit to score an outside policy. */
    public static final double WORK = 2e7;

    private final Plant plant;
    private final List<Dimension> dimensions;

    public PlantNotation(Plant plant) {
        this.plant = plant;
        dimensions = Dimension.under(plant.criterion(), plant.labels().timeUnits(), plant.written());
    }

    private int place(int column) {
        return dimensions.size() > plant.size() ? (column + plant.size()) % dimensions.size() : column;
    }

    public List<String> cells(String text) {
        return Notation.split(text, Lists.map(dimensions, Dimension::column));
    }

    /** Reads a state written on one line. */
    public int[] read(String text) {
        List<String> cells = cells(text);
        int[] situation = new int[plant.size() + 1];
        for (int column = 0; column < cells.size(); column++) {
            situation[place(column)] = dimensions.get(column).read(cells.get(column));
        }
        return situation;
    }

    public String describeState(int[] situation) {
        return IntStream.range(0, dimensions.size())
                .mapToObj(column -> dimensions.get(column).write(situation[place(column)]))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    public String describeAction(int[] levels, int[] options) {
        List<Unit> units = plant.units();
        return Dimension.describeWork(
                plant.written(),
                i -> units.get(i).moves()[levels[i]][options[i]].name());
    }

    List<Object> show(int[] levels) {
        return Lists.indexed(
                plant.size(), unit -> plant.units().get(unit).written().show(levels[unit]));
    }

    /** Reads an action's name for each unit, or 1 or 0 where a unit has only one. */
    int[] options(int[] levels, List<String> cells) {
        if (cells.size() != plant.size()) {
            String problem = "has " + Text.count(cells.size(), "value");
            throw new InvalidValueException(
                    "action", Text.quote(cells.toString()), problem, "Give " + plant.size() + ".");
        }
        int[] options =
                Lists.ints(plant.size(), unit -> option(plant.units().get(unit), levels[unit], cells.get(unit)));
        if (Arrays.stream(options).filter(option -> option > 0).count() > plant.crew()) {
            String fix = "Act on at most " + plant.crew() + ".";
            throw new InvalidValueException(
                    "action", Text.quote(cells.toString()), "is more than the crew can do", fix);
        }
        return options;
    }

    private int option(Unit unit, int level, String cell) {
        List<String> names = Stream.of(unit.moves()[level]).map(Unit.Move::name).toList();
        String title = unit.written().title();
        int option = cell.equalsIgnoreCase("none")
                ? 0
                : names.contains(cell)
                        ? names.indexOf(cell)
                        : names.equals(List.of("", "replace"))
                                ? (GridNotation.replaces(title, cell) ? 1 : 0)
                                : names.indexOf(Names.oneOf(title, cell, names));
        if (option == 0 && plant.forced() && level == unit.failed()) {
            throw new InvalidValueException(
                    title, Text.quote(cell), "is not allowed there", "Replace whatever has failed.");
        }
        return option;
    }

    /** Simulates an outside policy, with so many moves of a unit. */
    public Figure score(Respondent policy, double work, Run run) {
        Consumer<List<History<PlantRun>>> decide = histories -> {
            List<PlantRun> runs = Lists.map(histories, history -> history.path);
            List<Object> states =
                    runs.stream().<Object>map(sampled -> show(sampled.levels)).toList();
            List<List<String>> replies = policy.ask(states, plant.criterion(), runs.get(0).period);
            for (int i = 0; i < runs.size(); i++) {
                try {
                    System.arraycopy(
                            options(runs.get(i).levels, replies.get(i)), 0, runs.get(i).options, 0, plant.size());
                } catch (InvalidValueException invalid) {
                    throw policy.refusal(states.get(i), invalid);
                }
            }
        };
        PlantSubject subject = new PlantSubject(plant, dice -> (period, levels, options) -> {}, 1, Optional.of(decide));
        return Sampler.simulate(subject, Histories.budget(plant, work), run);
    }
}
