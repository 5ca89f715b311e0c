package overhaul.compare;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import overhaul.document.Section;
import overhaul.model.Agreement;
import overhaul.model.Answer;
import overhaul.model.Appraisal;
import overhaul.model.Heuristic;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Simulation;
import overhaul.model.Solvable;
import overhaul.model.support.fleet.Relaxable;
import overhaul.run.Deadline;
import overhaul.run.Settings;
import overhaul.run.Share;
import overhaul.run.Status;

/**
 * Every exact method, the cross-check, the heuristics and the simulation, on one model.
 *
 * @param solved the answer that the rest is measured against: the first that is proven, or else the narrowest
 * @param exact empty where only the relaxation fits, which is then the answer
 * @param agreements one for each pair of exact methods
 * @param sections what the model shows of its policy
 * @param appraisal what the policy means for the assets of a log of work orders
 */
public record Comparison(
        Solved solved,
        List<Result> exact,
        List<Agreement> agreements,
        List<Skip> skipped,
        List<Heuristic> heuristics,
        Optional<Simulation> simulation,
        List<Section> sections,
        Optional<Appraisal> appraisal) {
    /** Larger solves use every thread, and much of the memory, on their own. */
    private static final int MOST_STATES_SIDE_BY_SIDE = 1_000_000;

    /** Describes a comparison with no appraisal. */
    public Comparison(
            Solved solved,
            List<Result> exact,
            List<Agreement> agreements,
            List<Skip> skipped,
            List<Heuristic> heuristics,
            Optional<Simulation> simulation,
            List<Section> sections) {
        this(solved, exact, agreements, skipped, heuristics, simulation, sections, Optional.empty());
    }

    /** Runs the comparison; a time limit covers all of it. */
    public static Comparison of(Model model, Settings settings) {
        Deadline deadline = settings.start();
        Estimation estimation = Estimation.full(model, settings.within(deadline, Share.ESTIMATION_FOR_A_COMPARISON));
        Solvable solvable = estimation.model();
        if (Relaxable.beyondExact(solvable).isPresent()) {
            return relaxed(estimation, settings.within(deadline));
        }
        ExactRuns exact = new ExactRuns(solvable, settings.within(deadline, Share.EXACT_METHODS));
        exact.runNext();
        // With no clock to share out, the other methods can run beside all that starts from the first proof.
        Optional<Answer> first = exact.answers().stream()
                .findFirst()
                .filter(answer -> answer.result().status() == Status.OPTIMAL
                        && answer.result().states() <= MOST_STATES_SIDE_BY_SIDE
                        && Double.isInfinite(deadline.remaining()));
        AtomicReference<FollowUp> early = new AtomicReference<>();
        settings.workers().forEach(first.isPresent() ? 2 : 1, lane -> {
            if (lane == 0 && first.isPresent()) {
                early.set(FollowUp.of(solvable, first.orElseThrow(), true, settings));
            } else {
                exact.runRest();
            }
        });
        List<Answer> answers = exact.answers();
        Answer best = exact.best();
        FollowUp further = first.isPresent()
                ? Objects.requireNonNull(early.get())
                : FollowUp.of(solvable, best, exact.leavesTimeToScore(deadline), settings.within(deadline));
        List<String> warnings = Stream.of(
                        estimation.warnings().stream(),
                        answers.stream()
                                .filter(answer ->
                                        answer.equals(best) || answer.result().status() == Status.FEASIBLE)
                                .flatMap(answer -> answer.result().explanation().warnings().stream()),
                        further.heuristics().stream().flatMap(heuristic -> heuristic.fault().stream()))
                .flatMap(part -> part)
                .distinct()
                .toList();
        return new Comparison(
                new Solved(solvable, best, estimation.tables(), warnings, estimation.recommendation()),
                answers.stream().map(Answer::result).toList(),
                exact.agreements(),
                Stream.of(estimation.skipped(), exact.skipped(), further.skipped())
                        .flatMap(List::stream)
                        .toList(),
                further.heuristics(),
                further.simulation(),
                further.sections(),
                further.appraisal());
    }

    private static Comparison relaxed(Estimation estimation, Settings settings) {
        Deadline deadline = settings.start();
        Solvable model = estimation.model();
        Answer answer = Solved.by(model, Relaxable.RELAXATION, settings.within(deadline, Share.EXACT_METHODS));
        Optional<Appraisal> appraisal = model.appraise(answer, settings.within(deadline, Share.APPRAISAL));
        List<String> warnings = Stream.concat(
                        estimation.warnings().stream(), answer.result().explanation().warnings().stream())
                .toList();
        return new Comparison(
                new Solved(model, answer, estimation.tables(), warnings, estimation.recommendation()),
                List.of(),
                List.of(),
                model.methods().stream()
                        .map(method -> new Skip(method, "the model has too many states"))
                        .toList(),
                answer.heuristics(settings.within(deadline)),
                answer.simulate(settings),
                answer.illustrate(settings),
                appraisal);
    }

    /** Returns whether the exact methods' bounds overlap in every state. */
    public boolean agree() {
        return agreements.stream().allMatch(Agreement::holds);
    }
}
