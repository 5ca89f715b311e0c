package overhaul.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import overhaul.document.Section;
import overhaul.model.Agreement;
import overhaul.model.Answer;
import overhaul.model.Appraisal;
import overhaul.model.Heuristic;
import overhaul.model.Result;
import overhaul.model.Skip;
import overhaul.model.Solvable;
import overhaul.run.Cutoff;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.solver.Figure;

/** All that a comparison works out from its best answer. What the time limit leaves no room for is listed as skipped. */
public final class FollowUp {
    private final Solved solved;
    private final Solvable model;
    private final Answer best;
    private final Run run;
    private final List<Skip> skipped = new ArrayList<>();
    private List<Heuristic> heuristics = List.of();
    private Optional<Appraisal> appraisal = Optional.empty();
    private Optional<Figure> simulation = Optional.empty();
    private List<Section> sections = List.of();

    public FollowUp(Solved solved, Run run) {
        this.solved = solved;
        this.run = run;
        model = solved.model();
        best = solved.answer();
    }

    private <T> Optional<T> attempt(String name, Share share, Function<Run, T> step) {
        Optional<T> done = Cutoff.attempt(run, share, step);
        if (done.isEmpty()) {
            skipped.add(new Skip(name, Cutoff.REASON));
        }
        return done;
    }

    /** Scores the simple strategies, and hands them on with the answer, since the rule to lead with comes from them. */
    public void score(boolean inTime, Consumer<Comparison> early) {
        if (inTime) {
            heuristics =
                    attempt("heuristics", Share.HEURISTICS, best::heuristics).orElse(List.of());
        } else {
            skipped.add(new Skip("heuristics", "scoring them exactly would pass the time limit"));
        }
        early.accept(joined(solved, List.of(), List.of(), List.of()));
    }

    /** Appraises, simulates and draws the answer. */
    public void review(boolean simulatedAlready) {
        appraisal = model.appraisesAtLength()
                ? attempt("the savings of the full policy", Share.APPRAISAL, own -> model.appraise(best, own))
                        .flatMap(found -> found)
                : model.appraise(best, run.share(Share.APPRAISAL));
        simulation = simulatedAlready
                ? best.simulate(run)
                : attempt("simulation", Share.SIMULATION, this::simulate).flatMap(found -> found);
        sections = attempt("the charts of the policy", Share.REST, best::illustrate)
                .orElse(List.of());
    }

    private Optional<Figure> simulate(Run own) {
        try {
            return best.simulate(!own.limited() ? own.withTimeLimit(ExactRuns.CROSS_CHECK_SECONDS) : own)
                    .map(sampled -> model.standIn().isPresent()
                            ? sampled
                            : sampled.against(
                                    best.result().lowerBound(), best.result().upperBound()));
        } catch (NoAnswerException tooLong) {
            skipped.add(new Skip("simulation", String.valueOf(tooLong.getMessage())));
            return Optional.empty();
        }
    }

    List<Heuristic> heuristics() {
        return heuristics;
    }

    /** Returns what it has found, with the answer in its last form and what the exact methods did. */
    public Comparison joined(Solved whole, List<Result> exact, List<Agreement> agreements, List<Skip> before) {
        return new Comparison(
                whole, exact, agreements, Lists.concat(before, skipped), heuristics, simulation, sections, appraisal);
    }
}
