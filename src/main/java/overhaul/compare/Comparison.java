package overhaul.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
import overhaul.run.LimitException;
import overhaul.run.NoAnswerException;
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

    /** Without a time limit, this many seconds are allowed to a method that only repeats a proof. */
    private static final double CROSS_CHECK_SECONDS = 120;

    /** Scoring the heuristics cannot be cut short, and takes about this many solves; with quick ones it is always done. */
    private static final int SOLVES_TO_SCORE = 8;

    private static final int FEW_STATES = 20_000;

    private static final double QUICK_SECONDS = 0.5;

    /** Runs the comparison; a time limit covers all of it. */
    public static Comparison of(Model model, Settings settings) {
        Deadline deadline = settings.start();
        Estimation estimation = Estimation.full(model, settings.within(deadline, Share.ESTIMATION_FOR_A_COMPARISON));
        Solvable solvable = estimation.model();
        List<Skip> skipped = new ArrayList<>(estimation.skipped());
        if (Relaxable.beyondExact(solvable).isPresent()) {
            return relaxed(estimation, settings.within(deadline));
        }
        List<Answer> answers = solveByEach(solvable, settings.within(deadline, Share.EXACT_METHODS), skipped);
        Answer best = answers.stream()
                .min(Comparator.comparingDouble(answer -> answer.result().status() == Status.FEASIBLE
                        ? answer.result().upperBound() - answer.result().lowerBound()
                        : 0))
                .orElseThrow();
        List<Agreement> agreements = new ArrayList<>();
        for (int i = 0; i < answers.size(); i++) {
            answers.subList(i + 1, answers.size()).stream()
                    .map(answers.get(i)::checkAgainst)
                    .forEach(agreements::add);
        }
        Optional<Appraisal> appraisal = solvable.appraise(best, settings.within(deadline, Share.APPRAISAL));
        boolean inTime =
                answers.stream().anyMatch(answer -> quick(answer) || inTime(answer, SOLVES_TO_SCORE, deadline));
        List<Heuristic> heuristics = inTime ? best.heuristics(settings.within(deadline, Share.HEURISTICS)) : List.of();
        if (!inTime) {
            skipped.add(new Skip("heuristics", "scoring them exactly would pass the time limit"));
        }
        List<String> warnings = Stream.of(
                        estimation.warnings().stream(),
                        answers.stream()
                                .filter(answer ->
                                        answer.equals(best) || answer.result().status() == Status.FEASIBLE)
                                .flatMap(answer -> answer.result().explanation().warnings().stream()),
                        heuristics.stream().flatMap(heuristic -> heuristic.fault().stream()))
                .flatMap(part -> part)
                .distinct()
                .toList();
        Optional<Simulation> simulation = simulate(
                best,
                settings.withTimeLimit(
                        Double.isInfinite(deadline.remaining())
                                ? CROSS_CHECK_SECONDS
                                : Share.SIMULATION.of(deadline.remaining())),
                skipped);
        return new Comparison(
                new Solved(solvable, best, estimation.tables(), warnings, estimation.recommendation()),
                answers.stream().map(Answer::result).toList(),
                agreements,
                skipped,
                heuristics,
                simulation,
                best.illustrate(settings.within(deadline)),
                appraisal);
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

    /** Returns the seconds that a further method gets when there is no time limit. */
    static double repeatSeconds(Answer first) {
        return Math.max(CROSS_CHECK_SECONDS, 10 * first.result().seconds());
    }

    private static boolean quick(Answer answer) {
        return answer.result().states() <= FEW_STATES && answer.result().seconds() < QUICK_SECONDS;
    }

    // Whether there is time for work that takes so many times as long as an answer did.
    private static boolean inTime(Answer answer, int solves, Deadline deadline) {
        return (quick(answer) ? 0 : solves * answer.result().seconds()) < deadline.remaining();
    }

    private static Optional<Simulation> simulate(Answer answer, Settings settings, List<Skip> skipped) {
        try {
            return answer.simulate(settings);
        } catch (NoAnswerException tooLong) {
            skipped.add(new Skip("simulation", String.valueOf(tooLong.getMessage())));
            return Optional.empty();
        }
    }

    private static List<Answer> solveByEach(Solvable model, Settings settings, List<Skip> skipped) {
        Deadline deadline = settings.start();
        List<Answer> answers = new ArrayList<>();
        RuntimeException firstFailure = null;
        List<String> methods = model.methods();
        for (int i = 0; i < methods.size(); i++) {
            String method = methods.get(i);
            if (!answers.isEmpty() && !inTime(answers.get(0), 2, deadline)) {
                skipped.add(new Skip(method, "the time limit left too little for it"));
                continue;
            }
            double seconds = Double.isInfinite(deadline.remaining()) && !answers.isEmpty()
                    ? repeatSeconds(answers.get(0))
                    : (i + 1 < methods.size() ? Share.ONE_METHOD : Share.REST).of(deadline.remaining());
            try {
                Solved.objection(model, method, deadline)
                        .ifPresentOrElse(
                                reason -> skipped.add(new Skip(method, reason)),
                                () -> answers.add(model.solve(method, settings.withTimeLimit(seconds))));
            } catch (LimitException | NoAnswerException failure) {
                skipped.add(new Skip(method, String.valueOf(failure.getMessage())));
                firstFailure = firstFailure == null ? failure : firstFailure;
            }
        }
        if (answers.isEmpty()) {
            throw firstFailure != null
                    ? firstFailure
                    : new LimitException("No method fits: " + skipped.get(0).reason() + ".");
        }
        return answers;
    }

    /** Returns whether the exact methods' bounds overlap in every state. */
    public boolean agree() {
        return agreements.stream().allMatch(Agreement::holds);
    }
}
