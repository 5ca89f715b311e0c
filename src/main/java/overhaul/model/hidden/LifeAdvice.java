package overhaul.model.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import overhaul.document.Block;
import overhaul.document.Chart;
import overhaul.document.Paragraph;
import overhaul.document.Plot;
import overhaul.document.Scale;
import overhaul.document.Section;
import overhaul.document.Series;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.simulation.Dice;
import overhaul.simulation.Driver;

/** Draws one simulated history of a hidden model's policy, and how its bounds closed. */
final class LifeAdvice {
    private static final int SHORTEST = 30;
    private static final int LONGEST = 120;

    /** The members as they were at one decision, and what was then done. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Moment(double[][] beliefs, int[] levels, int[] actions) {}

    private LifeAdvice() {}

    static List<Section> sections(HiddenAnswer answer, Run run) {
        HiddenPlant plant = answer.plant;
        List<Moment> life = life(answer, run);
        List<Block> blocks = new ArrayList<>(
                List.of(
                        new Paragraph(
                                "This is one history of the policy, drawn at random. The lines show what the planner believes at each decision, and the marks"
                                        + " show what it then does. The planner does not see the true level, except through the readings.")));
        IntStream.range(0, plant.size).forEach(member -> blocks.add(chart(plant, member, life)));
        return List.of(new Section("One simulated life", blocks), proof(answer));
    }

    // It lasts until each member has had two repairs, within limits.
    private static List<Moment> life(HiddenAnswer answer, Run run) {
        HiddenPlant plant = answer.plant;
        Driver driver = new Driver(plant.criterion, new Driver.Span(0, 0, worth -> 1, true), run);
        Driver.History<HiddenSimulator> history =
                driver.begin(new HiddenSimulator(plant, answer.controller.planner(plant), new Dice(run.seed())));
        List<Moment> life = new ArrayList<>();
        int[] repairs = new int[plant.size];
        while (life.size()
                < Math.min(
                        plant.criterion.periods(),
                        Arrays.stream(repairs).allMatch(count -> count >= 2) ? SHORTEST : LONGEST)) {
            double[][] beliefs = history.path.beliefs.clone();
            int[] levels = history.path.levels.clone();
            history.step();
            IntUnaryOperator acting = member -> plant.law(member).acts(history.path.actions[member], levels[member])
                    ? history.path.actions[member]
                    : 0;
            int[] actions = Lists.ints(plant.size, acting);
            IntUnaryOperator repaired = member ->
                    repairs[member] + (actions[member] > 0 && !plant.law(member).onlyLooks(actions[member]) ? 1 : 0);
            Arrays.setAll(repairs, repaired);
            life.add(new Moment(beliefs, levels, actions));
        }
        return life;
    }

    private static Plot chart(HiddenPlant plant, int member, List<Moment> life) {
        MemberLaw law = plant.law(member);
        int failed = law.levels - 1;
        IntToDoubleFunction worn = period -> 100 * Supply.sum(life.get(period).beliefs()[member], 1, law.levels);
        Chart chart = new Chart("time (" + plant.model.labels().timeUnits() + ")", "chance (%)");
        if (law.levels > 2) {
            chart.line("believed worn or failed", life.size(), period -> period, worn);
        }
        IntToDoubleFunction percentFailed = period -> 100 * life.get(period).beliefs()[member][failed];
        chart.line("believed failed", life.size(), period -> period, percentFailed);
        BiConsumer<String, IntPredicate> mark = (name, when) -> {
            int[] periods = Lists.where(life.size(), when);
            if (periods.length > 0) {
                chart.points(name, periods.length, i -> periods[i], i -> worn.applyAsDouble(periods[i]));
            }
        };
        IntStream.range(1, law.actions)
                .forEach(action -> mark.accept(
                        law.names.get(action), period -> life.get(period).actions()[member] == action));
        int[] down = Lists.where(life.size(), period -> life.get(period).levels()[member] == failed);
        if (down.length > 0) {
            chart.points("in truth failed", down.length, i -> down[i], i -> 0);
        }
        return chart.titled("What is believed of " + plant.written.get(member).title() + ", and what is done");
    }

    private static Section proof(HiddenAnswer answer) {
        List<HiddenSearch.Round> rounds = Lists.filter(answer.rounds, round -> round.upper() > round.lower());
        Paragraph method = new Paragraph(
                "The upper bound is the exact cost of the plan. The lower bound is the least cost of a planner who is told a little more"
                        + " than the readings say: enough to keep each member at one of a chosen set of beliefs. Each round improves one of the two.");
        IntToDoubleFunction percentGap =
                i -> 100 * (1 - rounds.get(i).lower() / rounds.get(i).upper());
        Series gap = Series.of("gap", Series.Style.STEPS, rounds.size(), i -> i + 1, percentGap);
        return rounds.size() < 2
                ? new Section("The bounds", method)
                : new Section(
                        "The bounds",
                        method,
                        new Plot(
                                "How the gap closed",
                                Scale.linear("round"),
                                Scale.log("gap (% of the upper bound)"),
                                List.of(gap)));
    }
}
