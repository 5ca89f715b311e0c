package overhaul.internal.route.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.compare.Skip;
import overhaul.document.Section;
import overhaul.model.Answer;
import overhaul.model.Appraisal;
import overhaul.model.Heuristic;
import overhaul.model.Simulation;
import overhaul.model.Solvable;
import overhaul.run.Deadline;
import overhaul.run.NoAnswerException;
import overhaul.run.Settings;
import overhaul.run.Share;

/** All that a comparison works out from its best answer. */
record FollowUp(
        Optional<Appraisal> appraisal,
        List<Heuristic> heuristics,
        Optional<Simulation> simulation,
        List<Section> sections,
        List<Skip> skipped) {
    static FollowUp of(Solvable model, Answer best, boolean timeToScore, Settings settings) {
        Deadline deadline = settings.start();
        List<Skip> skipped = new ArrayList<>();
        Optional<Appraisal> appraisal = model.appraise(best, settings.within(deadline, Share.APPRAISAL));
        List<Heuristic> heuristics =
                timeToScore ? best.heuristics(settings.within(deadline, Share.HEURISTICS)) : List.of();
        if (!timeToScore) {
            skipped.add(new Skip("heuristics", "scoring them exactly would pass the time limit"));
        }
        double left = deadline.remaining();
        double seconds = Double.isInfinite(left) ? ExactRuns.CROSS_CHECK_SECONDS : Share.SIMULATION.of(left);
        Optional<Simulation> simulation = simulate(best, settings.withTimeLimit(seconds), skipped)
                .map(run -> model.standIn().isPresent()
                        ? run
                        : run.against(best.result().lowerBound(), best.result().upperBound()));
        return new FollowUp(appraisal, heuristics, simulation, best.illustrate(settings.within(deadline)), skipped);
    }

    private static Optional<Simulation> simulate(Answer answer, Settings settings, List<Skip> skipped) {
        try {
            return answer.simulate(settings);
        } catch (NoAnswerException tooLong) {
            skipped.add(new Skip("simulation", String.valueOf(tooLong.getMessage())));
            return Optional.empty();
        }
    }
}
