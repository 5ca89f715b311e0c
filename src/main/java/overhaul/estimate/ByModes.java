package overhaul.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.document.Chart;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.Plot;
import overhaul.document.Section;
import overhaul.model.wear.WearHistory;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;

/** Every estimator at each of several numbers of modes. */
public record ByModes(List<Contest> contests) {
    public static final String METHOD = "all";

    private static final double WORK = 9;

    /** Runs them at 1, 2, 3, 5 and 10 modes, up to the model's own. */
    public static ByModes of(WearHistory history, Run run) {
        int most = history.options().modes().orElse(Integer.MAX_VALUE);
        List<Integer> counts = Lists.filter(Validation.MODES_TRIED, modes -> modes <= most);
        List<Contest> contests = new ArrayList<>();
        for (int modes : counts) {
            Run share = run.withTimeLimit(run.remaining() / (counts.size() - contests.size()));
            contests.add(Contest.of(history.withOptions(history.options().withModes(modes)), WORK, false, share));
        }
        return new ByModes(contests);
    }

    public Page page() {
        Contest best = Lists.least(contests, contest -> contest.best().objective());
        WearHistory history = best.best().problem.history;
        String lead = "The least squared error found is "
                + Text.number(best.best().objective()) + ", with " + Text.count(best.modes(), "mode")
                + ". The table gives each method's error, and the relaxation's bound. The integer programs had a fixed amount of work"
                + (history.options().effort().warmStart().orElse(false)
                        ? ", and help from annealing."
                        : " and no help.");
        Page page = new Page()
                .say(new Fact("Fits", lead, Fact.Rank.LEAD, Optional.of(table())))
                .warn(Estimate.ignoredIn(history));
        page.say("Open", Lists.map(Lists.filter(contests, contest -> !contest.closed()), ByModes::limits));
        page.field("method", METHOD)
                .field("by_modes", Lists.map(contests, ByModes::fields))
                .field("rows_left_out", history.rowsLeftOut());
        page.section("Errors and bounds by modes", chart());
        for (Contest contest : contests) {
            page.section(new Section(
                    Text.count(contest.modes(), "mode"),
                    EstimateSections.table(contest.estimates(), contest.skipped())));
        }
        return page.add(EstimateReport.fitted(best.best()));
    }

    private static String limits(Contest contest) {
        return "With " + Text.count(contest.modes(), "mode") + " the gap is open, after "
                + LogReport.stops(contest.estimates()) + ".";
    }

    private static Map<String, Object> fields(Contest contest) {
        return Fields.of("modes", contest.modes())
                .and("least_error", contest.best().objective())
                .and("lower_bound", contest.bound())
                .and("estimation", Lists.map(contest.estimates(), EstimateReport::whole));
    }

    private static double figure(Contest contest, Estimator method) {
        return Lists.first(contest.estimates(), estimate -> estimate.method().equals(method))
                .map(estimate -> estimate.fit().map(Fit::objective).orElse(estimate.lowerBound()))
                .orElse(Double.NaN);
    }

    private Listing table() {
        Columns<Contest> table = Columns.of(contests).and("modes", 3, Contest::modes);
        for (Estimator method : Lists.filter(Estimator.ALL, each -> !each.equals(Estimator.ENUMERATION))) {
            table.and(
                    method.label(),
                    contest ->
                            Double.isNaN(figure(contest, method)) ? "not run" : Text.number(figure(contest, method)));
        }
        return table.and(
                        "least error",
                        contest -> contest.closed()
                                ? Text.number(contest.best().objective()) + ", proven"
                                : Text.number(contest.bound()) + " to "
                                        + Text.number(contest.best().objective()))
                .titled("Squared error by modes");
    }

    private Plot chart() {
        Chart chart = new Chart("modes of each part (count)", "squared error");
        for (Estimator method :
                List.of(Estimator.ANNEALING, Estimator.ANNEALING_PAPER, Estimator.MIP, Estimator.MIP_RELAXATION)) {
            List<Contest> ran = Lists.filter(contests, contest -> !Double.isNaN(figure(contest, method)));
            chart.line(method.label(), ran.size(), i -> ran.get(i).modes(), i -> figure(ran.get(i), method));
        }
        return chart.points(
                        "best bound",
                        contests.size(),
                        i -> contests.get(i).modes(),
                        i -> contests.get(i).bound())
                .titled("Each method's error or bound");
    }
}
