package overhaul.model.age;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.fit.Life;
import overhaul.fit.LifeCurve;
import overhaul.fit.LifeData;
import overhaul.forecast.Law;
import overhaul.forecast.Outlook;
import overhaul.model.Answer;
import overhaul.model.Fleet;
import overhaul.model.Parts;
import overhaul.model.Thresholds;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.simulation.Trajectory;

/** One unit, as a forecast follows it from event to event. */
record AgeOutlook(AgeModel model) implements Outlook {
    /** A planned stop within this share of the calendar's interval counts as now. */
    private static final double SLACK = 1e-9;

    private static final String UNIT = "unit";

    private enum Event {
        NONE,
        REPAIR,
        FAILURE,
        PLANNED
    }

    @Override
    public List<String> parts() {
        return List.of(UNIT);
    }

    private boolean patched() {
        return model.repair().cost() > 0;
    }

    @Override
    public List<Law> laws() {
        Law life = Law.of("the unit", model.lifetime(), model.data());
        String title = "the unit that are patched";
        Function<RepairData, Law> fitted =
                own -> new Law(title, model.repair().law(), own.fit().gaps().oldest(), List.of(), own::plausible);
        Supplier<Law> stated = () -> Law.of(title, model.repair().law(), Optional.empty());
        return !patched()
                ? List.of(life)
                : List.of(life, model.repairData().map(fitted).orElseGet(stated));
    }

    // Lives that were brought to other conditions no longer have their own ages.
    @Override
    public Optional<Fleet> fleet() {
        Function<Life, Fleet.Asset> asAsset =
                life -> new Fleet.Asset("age " + Text.number(life.lower()), List.of(life.lower()), life.count());
        Function<LifeData, Fleet> survivors = own -> new Fleet(
                "those of the units in " + own.source() + " that have not failed or been taken out",
                Lists.map(Lists.filter(own.lives().each(), Life::working), asAsset));
        return model.repairData()
                .map(own -> new Fleet(
                        "those of the machines that " + own.source() + " leaves in service",
                        Fleet.ofAges(Lists.doubles(own.ages(), age -> age)).assets()))
                .or(() -> model.data().filter(own -> own.conditions().isEmpty()).map(survivors));
    }

    @Override
    public List<String> notes() {
        return Lists.concat(
                List.of("A failed unit is replaced at once."),
                model.output().equals(Output.NONE) ? List.of() : List.of("The costs leave out what the units earn."));
    }

    @Override
    public Parts ruleParts() {
        return model.ruleBook().orElseThrow().parts();
    }

    @Override
    public Course optimal(Answer answer, Fleet fleet, Run run) {
        double age = ((AgeAnswer) answer).age();
        if (age == 0) {
            throw new LimitException(
                    "The best age of replacement is 0, so the unit is never run. Check the costs, or give a rule.");
        }
        return (ages, curves, tally, random) -> new Path(ages[0], (born, now) -> age, curves, tally, random);
    }

    @Override
    public Course ruled(Thresholds rule) {
        // The calendar starts today, and a stop that falls within a replacement is passed over.
        DoubleBinaryOperator plan = (born, now) -> !rule.calendar()
                ? rule.stop(0)
                : Math.min(
                        rule.stop(0),
                        rule.every()
                                        * Math.max(
                                                Math.floor(now / rule.every() + SLACK) + 1,
                                                Math.ceil((born + rule.also(0)) / rule.every() - SLACK))
                                - born);
        return (ages, curves, tally, random) -> new Path(ages[0], plan, curves, tally, random);
    }

    private final class Path implements Trajectory {
        /** Gives the age of the planned replacement from the moment at which the unit was new, and the present one. */
        private final DoubleBinaryOperator plan;

        private final List<LifeCurve> curves;
        private final Tally tally;
        private final RandomGenerator random;
        private Event due = Event.NONE;
        private double now;
        private double age;
        private double life;
        private double planned;
        private double duration;

        Path(double age, DoubleBinaryOperator plan, List<LifeCurve> curves, Tally tally, RandomGenerator random) {
            this.plan = plan;
            this.curves = curves;
            this.tally = tally;
            this.random = random;
            begin(age, 0);
        }

        private void begin(double from, double moment) {
            age = from;
            life = curves.get(0).drawAfter(from, random);
            planned = Math.max(from, plan.applyAsDouble(moment - from, moment));
        }

        @Override
        public double step() {
            double cost = 0;
            duration = 0;
            if (due == Event.REPAIR) {
                tally.repaired(age);
                cost = model.repair().cost();
            } else if (due != Event.NONE) {
                tally.replaced(0, due == Event.FAILURE, age);
                AgeModel.Replacement replacement = due == Event.FAILURE ? model.failure() : model.preventive();
                cost = replacement.cost();
                duration = replacement.duration();
                begin(0, now + duration);
            }
            double repair = curves.size() > 1 ? curves.get(1).drawAfter(age, random) : Double.POSITIVE_INFINITY;
            double next = Math.min(repair, Math.min(life, planned));
            due = next == planned ? Event.PLANNED : next == life ? Event.FAILURE : Event.REPAIR;
            duration += next - age;
            now += duration;
            age = next;
            return cost;
        }

        @Override
        public double duration() {
            return duration;
        }
    }

    @Override
    public String instruction(Answer answer) {
        return new AgeAdvice((AgeAnswer) answer).rule();
    }
}
