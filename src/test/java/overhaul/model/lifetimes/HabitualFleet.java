package overhaul.model.lifetimes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import overhaul.fit.Family;
import overhaul.fit.Lifetime;
import overhaul.testing.Fixtures;

/** A simulated fleet whose crews have ordinary habits, with its log and what it truly spent. */
final class HabitualFleet {
    static final List<String> PARTS = List.of("seal", "bearing");
    private static final int DAYS = 2100;
    private static final double SETUP = 400;
    private static final double[] PLANNED = {90, 160};
    private static final double[] FAILED = {700, 1500};

    enum Schedule {
        NONE,
        AGE,
        LOOSE_AGE,
        CALENDAR,
        SHUTDOWN
    }

    final List<Lifetime> truth;
    final Schedule schedule;

    /** The share of failures that the crews see coming. */
    final double foreseen;

    /** The most days by which a stop's further orders are closed late. */
    final double delay;

    private final Random random;
    private final boolean opportunistic;
    private final StringBuilder log = new StringBuilder("asset,part,date,event\n");
    private double spent;
    private double watched;

    HabitualFleet(int seed) {
        this(
                seed,
                Schedule.values()[seed % 5],
                new double[] {0, 0, 0, 0.1, 0.3, 0.8}[seed / 5 % 6],
                new double[] {0, 0.02, 1.5, 1.5, 0.02, 0, 7}[seed % 7]);
    }

    HabitualFleet(int seed, Schedule schedule, double foreseen, double delay) {
        random = Fixtures.random(seed);
        this.schedule = schedule;
        this.foreseen = foreseen;
        this.delay = delay;
        opportunistic = random.nextBoolean();
        truth = List.of(
                new Lifetime(Family.WEIBULL, 2 + 2 * random.nextDouble(), 220 + 120 * random.nextDouble()),
                new Lifetime(Family.WEIBULL, 2 + 3 * random.nextDouble(), 350 + 200 * random.nextDouble()));
        double share = 0.6 + 0.5 * random.nextDouble();
        IntStream.range(0, 12 + random.nextInt(20)).forEach(asset -> follow("P" + asset, share));
    }

    private void follow(String asset, double share) {
        double now = random.nextInt(60);
        watched += DAYS - now;
        double[] born = {now, now};
        double[] ends = new double[2];
        boolean[] fails = new boolean[2];
        double interval = share * truth.get(0).scale();
        double calendar =
                schedule == Schedule.CALENDAR ? now + interval : schedule == Schedule.SHUTDOWN ? interval : DAYS;
        for (int part = 0; part < 2; part++) {
            write(asset, part, now, "Installed");
            renew(part, now, share, ends, fails);
        }
        while ((now = Math.min(calendar, Math.min(ends[0], ends[1]))) < DAYS - delay) {
            spent += SETUP;
            double closed = now;
            for (int part = 0; part < 2; part++) {
                boolean old = now - born[part] > 0.5 * share * truth.get(part).scale();
                if (ends[part] == now || (old && (opportunistic || calendar == now))) {
                    boolean failed = ends[part] == now && fails[part];
                    spent += failed ? FAILED[part] : PLANNED[part];
                    write(asset, part, closed, failed ? "Failure" : "Preventive");
                    closed += delay * random.nextDouble();
                    born[part] = now;
                    renew(part, now, share, ends, fails);
                }
            }
            spent -= born[0] == now || born[1] == now ? 0 : SETUP;
            calendar += calendar == now ? interval : 0;
        }
    }

    private void renew(int part, double now, double share, double[] ends, boolean[] fails) {
        double life = Math.max(delay + 1, truth.get(part).timeAtHazard(-Math.log(1 - random.nextDouble())));
        boolean seen = random.nextDouble() < foreseen;
        double due = share
                * truth.get(part).scale()
                * switch (schedule) {
                    case AGE -> 1;
                    case LOOSE_AGE -> 0.88 + 0.24 * random.nextDouble();
                    default -> Double.POSITIVE_INFINITY;
                };
        ends[part] = now + Math.min(due, seen ? life * (0.9 + 0.1 * random.nextDouble()) : life);
        fails[part] = !seen && life < due;
    }

    private void write(String asset, int part, double day, String event) {
        LocalDateTime moment = LocalDate.of(2020, 1, 1).atStartOfDay().plusMinutes(Math.round(day * 1440));
        log.append(String.join(",", asset, PARTS.get(part), moment.toString().replace('T', ' '), event))
                .append('\n');
    }

    double costRate() {
        return spent / watched;
    }

    /** Writes the log and its model, with further keys of the history. */
    Path save(Path folder, String keys) throws IOException {
        Files.writeString(folder.resolve("log.csv"), log);
        return Files.writeString(folder.resolve("fleet.yaml"), """
                kind: opportunistic
                time_unit: days
                criterion: average
                period: 20
                setup_cost: 400
                history: {file: log.csv, end: %s%s}
                components:
                - {name: seal, cost: 90, corrective_cost: 700, lifetime: {distribution: weibull}}
                - {name: bearing, cost: 160, corrective_cost: 1500, lifetime: {distribution: weibull}}
                """.formatted(
                        LocalDate.of(2020, 1, 1).plusDays(DAYS), keys));
    }
}
