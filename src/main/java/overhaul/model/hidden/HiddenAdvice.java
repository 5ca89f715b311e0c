package overhaul.model.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import overhaul.document.Page;
import overhaul.model.Result;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** What the reports say of a hidden model's policy, its bounds and its information. */
final class HiddenAdvice {
    private HiddenAdvice() {}

    static Page explain(HiddenPlant plant, HiddenSearch search) {
        Controller controller = search.policy.best;
        String first = plant.describe(controller.nodes().get(0).actions(), plant.initial());
        String unit = plant.model.labels().timeUnit();
        boolean constant = Lists.all(
                controller.nodes(),
                node -> Arrays.equals(node.actions(), controller.nodes().get(0).actions()));
        String policy = constant && plant.laws.stream().noneMatch(law -> law.seen)
                ? "In every " + unit + ": " + first + "."
                : "In the first " + unit + ": " + first + ". After that it follows a plan of "
                        + Text.count(controller.nodes().size(), "node")
                        + ", which policy.csv lists. Use 'solve --at' to ask what to do after any history.";
        double upper = search.policy.cost.high();
        Fields fields = Fields.of("members", plant.size)
                .and("first_action", first)
                .and("nodes", controller.nodes().size())
                .and("beliefs", Arrays.stream(search.grid.points()).boxed().toList())
                .and("gap", upper == 0 ? 0 : search.gap() / upper)
                .and("stopped_by", Text.label(search.stop));
        Page page = new Page().say("Policy", policy).fields(fields);
        if (search.stop == HiddenSearch.Stop.WORK) {
            page.say(
                    "Limit",
                    "The search stopped after its usual amount of work, before the bounds met. With --time-limit it goes on for that long.");
        }
        return page.warn(
                switch (search.stop) {
                    case TOLERANCE, WORK -> List.<String>of();
                    case TIME_LIMIT -> List.of("The time limit came before the bounds met. A longer one narrows them.");
                    case MEMORY ->
                        List.of("The memory was full before the bounds met. Allow more with JAVA_OPTS=-Xmx.");
                    case ROUNDING -> List.of("Rounding keeps the bounds from meeting within the tolerance.");
                });
    }

    static Page review(HiddenAnswer answer, Optional<Worth> inspections, Optional<Worth> sensor) {
        Page page = new Page();
        List<String> worths = new ArrayList<>();
        inspections.ifPresent(worth -> {
            worths.add("The inspections lower the least cost by " + amount(worth, answer.result())
                    + ", after paying for them.");
            page.field("inspection_worth", List.of(worth.least(), worth.most()));
        });
        sensor.ifPresent(worth -> {
            worths.add("Adding a free and perfect sensor to every member would lower "
                    + (inspections.isPresent() ? "it" : "the least cost") + " by " + amount(worth, answer.result())
                    + ".");
            page.field("perfect_sensor_worth", List.of(worth.least(), worth.most()));
        });
        return page.say("Worth", worths);
    }

    private static String amount(Worth worth, Result result) {
        if (worth.most() <= 1e-5 * result.value()) {
            return "next to nothing";
        }
        return Text.brief(worth.least()).equals(Text.brief(worth.most()))
                ? Text.brief(worth.most())
                : worth.least() == 0
                        ? "at most " + Text.briefAbove(worth.most())
                        : Text.briefBelow(worth.least()) + " to " + Text.briefAbove(worth.most());
    }
}
