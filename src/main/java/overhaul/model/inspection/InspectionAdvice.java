package overhaul.model.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.arena.ComponentRules;
import overhaul.arena.Dimension;
import overhaul.arena.GridNotation;
import overhaul.arena.Reversals;
import overhaul.document.Block;
import overhaul.document.Chart;
import overhaul.document.Columns;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.Plot;
import overhaul.document.Section;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.ActionValues;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/** Puts an inspection policy into words and pictures. */
final class InspectionAdvice {
    /** The grids to show beside the model's own, as multiples of its number of bins. */
    private static final double[] REFINEMENTS = {0.5, 1, 2, 3};

    private static final double MOST_POSTS_TO_REFINE = 1e6;

    /** A cost on continuous wear that differs from the grid's by more than this share draws a warning. */
    private static final double GRID_ERROR = 0.02;

    private InspectionAdvice() {}

    static void describe(InspectionModel model, Solution solution, Page page, Run run) {
        IntSummaryStatistics steps = IntStream.range(0, solution.process().states())
                .map(state -> model.steps(solution.policy().action(state)))
                .summaryStatistics();
        IntFunction<String> wait = count -> model.labels().duration(count * model.intervalStep());
        String inspect = steps.getMin() == steps.getMax()
                ? "Inspect " + model.labels().every(steps.getMin() * model.intervalStep()) + "."
                : "Inspect new parts after "
                        + wait.apply(model.steps(solution.policy().action(0))) + ". Then wait from "
                        + wait.apply(steps.getMin()) + " to " + wait.apply(steps.getMax())
                        + ", depending on the wear found.";
        page.say(ComponentRules.of(model.notation(), solution.policy(), List.of(inspect)));
        Figure real = model.continuousCost(solution.policy(), run);
        double error = real.value() == solution.value() ? 0 : real.value() / solution.value() - 1;
        String difference = Text.number(100 * Math.abs(error), 2) + (error > 0 ? "% more" : "% less");
        String sentence = "On continuous wear the policy costs " + real.interval() + " per "
                + model.labels().timeUnit() + " by simulation, which is " + difference + " than on the grid of "
                + model.levels() + " levels.";
        page.say("Real wear", sentence);
        List<String> bins = Lists.map(
                model.components(),
                each -> Text.number(each.binWidth(model.levels()), 3) + " of wear for " + Dimension.title(each.name()));
        String levels =
                "In policy.csv and for --at, level 1 is new, and each further level is " + Text.list(bins, "and");
        page.detail("Levels", levels + ".");
        page.warn(real.warnings("The cost on continuous wear"));
        if (Math.abs(error) > GRID_ERROR && !real.rough()) {
            page.warn(
                    "The grid of " + model.levels() + " levels is too coarse: on continuous wear its policy costs "
                            + real.interval() + ", which is " + difference + " than the "
                            + Text.brief(solution.value())
                            + " on the grid, and a better policy may exist. Give more levels; 'levels: auto' refines them as far as its limits of size and time allow.");
        }
        if (steps.getMax() == model.maxSteps()) {
            page.warn("The longest allowed wait, " + wait.apply(model.maxSteps())
                    + ", is chosen, so a longer one may be cheaper. Raise max_steps.");
        }
        page.field("levels", model.levels())
                .field("continuous_cost", real.value())
                .field("continuous_half_width", real.halfWidth());
    }

    static List<Section> sections(InspectionModel model, Solution solution, Run run) {
        GridNotation notation = model.notation();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph(
                "At an inspection, find the wears on the map and replace what its colour says. The number is the time"
                        + " to the next inspection, in " + model.labels().timeUnits()
                        + ". Tables write a state in levels, as policy.csv and --at do, where level 1 is new."));
        blocks.addAll(notation.draw(solution.policy(), List.of()));
        ActionValues values = new ActionValues(solution, run);
        List<Integer> waits = Lists.indexed(model.maxSteps(), i -> i + 1);
        Reversals.ExtraCost extra =
                (state, set) -> Lists.min(waits, steps -> values.extraCost(state, model.action(set, steps)));
        blocks.add(new Reversals(notation, solution, extra).describe());
        return List.of(new Section("Policy", blocks), gridError(model, solution, run));
    }

    static String grid(InspectionModel model) {
        return "the grid of " + model.levels() + " levels";
    }

    static Figure onContinuousWear(Figure sampled) {
        return sampled.by(
                sampled.method() + " on continuous wear; the difference from the solved cost is the grid's error");
    }

    private record Grading(int levels, double solved, Figure real) {}

    private static Section gridError(InspectionModel model, Solution own, Run run) {
        List<Grading> grids = new ArrayList<>();
        Consumer<InspectionModel> grade = other -> {
            Solution solution =
                    other.levels() == model.levels() ? own : Method.POLICY_ITERATION.solve(other.process(), run);
            grids.add(new Grading(other.levels(), solution.value(), other.continuousCost(solution.policy(), run)));
        };
        Arrays.stream(REFINEMENTS)
                .mapToInt(factor ->
                        (int) Math.min(InspectionModel.MOST_LEVELS, 2 + Math.ceil(factor * (model.levels() - 2))))
                .distinct()
                .filter(levels -> levels <= model.levels()
                        || Math.pow(levels, model.components().size()) * model.maxSteps() <= MOST_POSTS_TO_REFINE)
                .mapToObj(model::withLevels)
                .filter(other -> other.levels() == model.levels() || run.remaining() > 4 * own.seconds())
                .forEachOrdered(grade);
        IntToDoubleFunction size = i -> grids.get(i).levels();
        Paragraph note = new Paragraph(
                "The bounds hold for wear cut into levels. Real wear is continuous, so each grid's policy is also simulated on"
                        + " continuous wear. The difference is the grid's error, and it shrinks as 'levels' grows."
                        + (run.remaining() <= 4 * own.seconds() ? " The time limit cut this comparison short." : ""));
        IntToDoubleFunction simulated = i -> grids.get(i).real().value();
        Plot plot = new Chart("levels (count)", "cost per " + model.labels().timeUnit())
                .line(
                        "solved on the grid",
                        grids.size(),
                        size,
                        i -> grids.get(i).solved())
                .points("simulated", grids.size(), size, simulated)
                .titled("Cost on the grid and on continuous wear");
        Function<Grading, String> error = grid -> grid.real()
                .around(
                        Text.round(grid.real().value() - grid.solved(), 3),
                        grid.real().halfWidth())
                .interval();
        Listing table = Columns.of(grids)
                .and("levels", 6, Grading::levels)
                .and("cost on the grid", 6, Grading::solved)
                .and("simulated", 6, grid -> grid.real().value())
                .and("grid's error, at 95% confidence", error)
                .titled("By number of levels");
        return new Section("The grid's error", note, plot, table);
    }
}
