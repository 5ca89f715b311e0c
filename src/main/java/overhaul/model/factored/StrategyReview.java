package overhaul.model.factored;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.arena.Notation;
import overhaul.document.Block;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.model.Recorded;
import overhaul.model.Score;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Loss;
import overhaul.solver.Solution;
import overhaul.solver.caps.Lottery;

/** What a comparison adds about a model's strategies: each one's gap and measures, and the states in which it loses most. */
record StrategyReview(FactoredModel model, Solution optimum, List<Score> scores) {
    private static final int LOSSES_SHOWN = 5;

    Page page(Run run) {
        List<Score> scored =
                Lists.filter(scores, score -> score.strategy().policy().isPresent());
        if (scored.isEmpty()) {
            return new Page();
        }
        Listing gaps = Columns.of(scored)
                .and("strategy", Score::name)
                .and("tuned to", score -> score.strategy().setting())
                .and("cost", 4, Score::value)
                .and("gap", score -> Double.isFinite(score.gap()) ? Text.percent(score.gap()) : "not defined")
                .titled("");
        Page page = new Page()
                .say(new Fact(
                        "Strategies",
                        "This is what each costs beyond the "
                                + (optimum.status() == Status.OPTIMAL ? "optimum." : "best policy found."),
                        Fact.Rank.LEAD,
                        Optional.of(gaps)));
        if (!model.names().isEmpty()) {
            page.section("Measures", measures(scored, run));
        }
        Notation notation = model.notation();
        List<Block> losses = new ArrayList<>(List.of(
                new Paragraph("A strategy's losses over all states add up to what it costs beyond the optimum.")));
        for (Score score : scored) {
            Policy policy = score.strategy().policy().orElseThrow();
            Columns.of(Loss.largest(optimum, policy, LOSSES_SHOWN, run))
                    .and("state", loss -> notation.describeState(loss.state()))
                    .and("it chooses", loss -> notation.describeAction(loss.state(), policy.action(loss.state())))
                    .and(
                            "the optimum chooses",
                            loss -> notation.describeAction(
                                    loss.state(), optimum.policy().action(loss.state())))
                    .and("loss", 3, Loss::loss)
                    .unlessEmpty(score.name())
                    .ifPresent(losses::add);
        }
        return losses.size() == 1 ? page : page.section(new Section("Where each strategy loses most", losses));
    }

    private Listing measures(List<Score> scored, Run run) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Lists.concat(
                List.of("the optimum"), Lists.map(model.means(Lottery.of(optimum.policy()), run), Recorded::inWords)));
        scored.forEach(score -> rows.add(Lists.concat(
                List.of(score.name()), Lists.map(score.asides(), aside -> Recorded.inWords(aside.figure())))));
        return new Listing(
                "The mean of each measure for a period", Lists.concat(List.of("policy"), model.names()), rows);
    }
}
