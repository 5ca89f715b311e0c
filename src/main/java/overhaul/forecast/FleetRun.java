package overhaul.forecast;

import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.fit.LifeCurve;
import overhaul.process.Criterion;
import overhaul.run.LimitException;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.simulation.Driver;
import overhaul.simulation.Trajectory;

/** Follows assets one after another, and adds what each needs to a row of a ledger. It serves one thread. */
final class FleetRun implements Outlook.Tally {
    private static final int MOST_EVENTS = 1_000_000;

    private final Ledger ledger;
    private final List<Law> laws;
    private final Outlook.Course course;
    private final List<LifeCurve> curves;
    private final RandomGenerator random;
    private final Driver driver;
    private double[] row = {};
    private int span;

    /** The steps taken so far, as a measure of work. */
    long steps;

    FleetRun(Ledger ledger, List<Law> laws, Outlook.Course course, List<LifeCurve> curves, long seed) {
        this.ledger = ledger;
        this.laws = laws;
        this.course = course;
        this.curves = curves;
        random = new MersenneTwister(seed);
        driver = new Driver(new Criterion.Horizon(1, 1), new Driver.Span(0, 1, worth -> 1, true), Run.unlimited());
    }

    /** Returns one future of some assets, each with an age for every part. */
    double[] of(List<double[]> assets) {
        row = new double[ledger.width];
        assets.forEach(this::follow);
        return row;
    }

    private void follow(double[] ages) {
        Driver.History<Trajectory> history = driver.begin(course.start(ages, curves, this, random));
        for (double now = 0; !ledger.past(now); now += history.time()) {
            if (history.decisions() == MOST_EVENTS) {
                throw new LimitException(
                        "One asset would have more than " + Text.count(MOST_EVENTS, "event")
                                + " in that time. Look less far ahead, or check that the time and any rule are in the model's unit.");
            }
            span = ledger.span(now);
            history.forget();
            history.step();
            add(Ledger.Item.COST, history.cost());
        }
        steps += history.decisions();
    }

    private void add(Ledger.Item item, double amount) {
        row[ledger.place(span, item)] += amount;
        row[ledger.total(item)] += amount;
    }

    @Override
    public void replaced(int part, boolean failed, double age) {
        add(failed ? Ledger.Item.FAILURES : Ledger.Item.PLANNED, 1);
        row[ledger.of(part, Ledger.Count.SPARES)]++;
        if (failed) {
            failed(part, age);
        } else {
            row[ledger.of(part, Ledger.Count.PLANNED)]++;
        }
    }

    @Override
    public void repaired(double age) {
        add(Ledger.Item.REPAIRS, 1);
        failed(laws.size() - 1, age);
    }

    private void failed(int law, double age) {
        row[ledger.of(law, Ledger.Count.FAILURES)]++;
        row[ledger.of(law, Ledger.Count.UNSEEN)] += age > laws.get(law).oldest() ? 1 : 0;
    }
}
