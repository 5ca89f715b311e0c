package overhaul.model.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import overhaul.document.Page;
import overhaul.model.LeadRule;
import overhaul.model.Result;
import overhaul.model.RuleBook;
import overhaul.model.RuleWords;
import overhaul.model.Score;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.simulation.Dice;

/** The first screen for a hidden condition. It leads with the best simple rule, or with one nearly as good that needs no computer. */
final class HiddenLead {
    private static final int HISTORIES = 200;
    private static final int MOST_PERIODS = 200;

    /** A standby counts as given up if it lies failed in this share of the periods, and is seldom mended then. */
    private static final double OFTEN = 0.1;

    private static final double SELDOM = 0.25;

    private HiddenLead() {}

    static Optional<LeadRule> of(HiddenAnswer answer, List<Score> strategies, Run run) {
        List<Score> sure = Lists.sorted(
                Lists.filter(strategies, each -> !each.cost().rough() && Double.isFinite(each.gap())), Score::value);
        if (sure.isEmpty()) {
            return Optional.empty();
        }
        Score rule = Lists.first(
                        sure,
                        each -> !needsComputer(each)
                                && each.value()
                                        <= (1 + RuleBook.NEAR) * sure.get(0).value())
                .orElse(sure.get(0));
        Result best = answer.result();
        Page page = new Page().say(RuleWords.RULE, rule.strategy().words());
        if (needsComputer(rule)) {
            Lists.first(sure, each -> !needsComputer(each))
                    .ifPresent(plain -> page.ifRoom(
                            "",
                            "That risk takes a computer. The best rule that needs none is " + plain.name()
                                    + ", which costs " + Text.excess(plain.value() / rule.value() - 1) + "."));
        }
        String gap = Math.abs(rule.gap()) < 1e-4
                ? "within 0.01% of "
                : (rule.cost().halfWidth() > 0 ? "about " : "") + Text.excess(rule.gap()) + " than ";
        page.say(
                        RuleWords.COST,
                        "The rule costs " + best.stated(rule.cost().interval()) + ", which is " + gap
                                + "the full plan in policy.csv.")
                .say("", standbys(answer, run));
        Lists.first(sure, each -> each.name().equals(Text.label(RuleFamily.FAILED_ONLY)) && each.value() != 0)
                .ifPresent(before -> {
                    double saving = 1 - rule.value() / before.value();
                    page.say(RuleWords.SAVING, RuleWords.saving(saving, RuleWords.ON_FAILURE) + ".")
                            .field("saving", saving)
                            .field("saving_against", before.name());
                });
        page.say(
                RuleWords.SURE,
                (rule.cost().halfWidth() > 0
                                ? "The rule's cost is simulated, with a 95% interval."
                                : "The rule's cost is exact for this model.")
                        + (best.status() == Status.OPTIMAL
                                ? " The full plan is proven optimal."
                                : " The full plan is not proven optimal, but bounds are certain, " + best.mostSaved()));
        page.field("name", rule.name())
                .field("words", rule.strategy().words())
                .field("value", rule.value())
                .fields(rule.cost().sureness())
                .field("gap", rule.gap());
        return Optional.of(new LeadRule(Optional.empty(), page));
    }

    private static boolean needsComputer(Score rule) {
        return rule.name().equals(Text.label(RuleFamily.FAILURE_CHANCE));
    }

    // For each subsystem, it counts the periods with a member that is known to have failed, and those in which none of
    // them is mended.
    private static List<String> standbys(HiddenAnswer answer, Run run) {
        HiddenPlant plant = answer.plant;
        int periods = Math.min(MOST_PERIODS, plant.criterion.periodsWorth(0.01));
        int[] failed = new int[plant.laws.size()];
        int[] left = new int[failed.length];
        for (int history = 0; history < HISTORIES; history++) {
            HiddenSimulator life =
                    new HiddenSimulator(plant, answer.controller.planner(plant), new Dice(run.seed() + history));
            for (int period = 0; period < periods; period++) {
                int[] down = Lists.where(
                        plant.size,
                        member -> life.beliefs[member][plant.law(member).levels - 1] > 1 - MemberRule.Chance.ROUNDING);
                life.step();
                for (int group : Arrays.stream(down)
                        .map(member -> plant.group[member])
                        .distinct()
                        .toArray()) {
                    failed[group]++;
                    left[group] += Arrays.stream(down)
                                    .anyMatch(member -> plant.group[member] == group
                                            && life.actions[member] > 0
                                            && !plant.law(member).onlyLooks(life.actions[member]))
                            ? 0
                            : 1;
                }
            }
        }
        List<String> sentences = new ArrayList<>();
        for (int group = 0; group < failed.length; group++) {
            MemberLaw law = plant.laws.get(group);
            double share = (double) left[group] / HISTORIES / periods;
            if (law.count() > law.subsystem.members().needed()
                    && share >= OFTEN
                    && left[group] >= (1 - SELDOM) * failed[group]) {
                sentences.add("That plan gives up a standby: it leaves a failed " + law.title() + " unmended in about "
                        + Text.number(100 * share, 2) + "% of the first "
                        + plant.model.labels().duration(periods) + ".");
            }
        }
        return sentences;
    }
}
