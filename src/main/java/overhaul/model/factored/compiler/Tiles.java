package overhaul.model.factored.compiler;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import overhaul.run.Lists;
import overhaul.run.Workers;

/**
 * Carries one array to the next through the steps of a passage. It copies a tile of columns into short rows that fit the cache,
 * takes all steps there, and copies the result out. So the whole array is read and written once for a stage, and the loops
 * vectorise whichever axes it touches.
 */
final class Tiles {
    private static final int NUMBERS_A_TILE = 40_000;
    private static final int NARROWEST = 64;
    private static final int WIDEST = 256;
    private static final int SHORTEST_STRAIGHT = 20;
    private static final int LONGEST_STRAIGHT = 512;

    /** With fewer columns or more rows than these, it works on one column at a time. */
    private static final int FEWEST_COLUMNS = 6;

    private static final int MOST_ROWS = 50_000;

    /** Shorter runs of columns are copied number by number. */
    private static final int SHORTEST_COPY = 12;

    /** A smaller array is not worth waking threads for. */
    private static final int SMALLEST_SHARED = 30_000;

    private final Passage passage;
    private final int tallest;
    private final int width;
    private final boolean straight;

    /** No tile reaches across two stretches of so many columns. */
    private final int stretch;

    /** Spare pairs of tiles: without actions, and with them. */
    private final List<Queue<Rule.Strip[][]>> spare =
            List.of(new ConcurrentLinkedQueue<>(), new ConcurrentLinkedQueue<>());

    Tiles(Passage passage) {
        this.passage = passage;
        tallest = passage.stage.tallest();
        straight = passage.steps.length == 1;
        int run = Math.min(passage.before.run, passage.after.run);
        int wanted = straight
                ? (run < SHORTEST_STRAIGHT ? 2 * NARROWEST : LONGEST_STRAIGHT)
                : Math.max(NARROWEST, Math.min(WIDEST, NUMBERS_A_TILE / tallest));
        stretch = straight && run >= SHORTEST_STRAIGHT ? run : passage.columns;
        width = passage.columns < FEWEST_COLUMNS || (tallest > MOST_ROWS && !straight)
                ? 1
                : (stretch - 1) / ((stretch - 1) / wanted + 1) + 1;
    }

    /** One sweep: the rules in the order of the steps, of which the last is applied first. */
    private record Job(
            List<? extends Rule> rules,
            List<Step> steps,
            Passage.Side read,
            Rule.Strip source,
            Passage.Side written,
            Rule.Strip target) {
        boolean withActions() {
            return target.actions().length > 0;
        }
    }

    /** Works out the array before the passage from that after it. A source with no actions has those of 0. */
    void backwards(List<? extends Rule> rules, Rule.Strip after, Rule.Strip before, Workers workers) {
        run(new Job(rules, List.of(passage.steps), passage.after, after, passage.before, before), workers);
    }

    /** Carries mass the other way, given the steps turned round. */
    void forwards(List<Step> steps, Rule.Strip before, Rule.Strip after, Workers workers) {
        Arrays.fill(after.values(), 0, passage.after.size, 0);
        run(
                new Job(
                        Lists.map(steps, step -> new Mean(step, new double[0])),
                        steps,
                        passage.before,
                        before,
                        passage.after,
                        after),
                workers);
    }

    private void run(Job job, Workers workers) {
        int each = (stretch - 1) / width + 1;
        int count = passage.columns / stretch * each;
        Workers used = (long) tallest * passage.columns < SMALLEST_SHARED ? workers.alone() : workers;
        Queue<Rule.Strip[][]> pool = spare.get(job.withActions() ? 1 : 0);
        int together = Math.max(1, SMALLEST_SHARED / 4 / (int) Math.min(SMALLEST_SHARED, (long) tallest * width));
        // A few tall tiles of one step are shared by their rows too.
        int bands = straight && width > 1 ? (int) ((long) tallest * width / SMALLEST_SHARED + 1) : 1;
        used.forEach(bands * ((count - 1) / together + 1), share -> {
            int task = share / bands;
            Rule.Strip[][] room = Objects.requireNonNullElseGet(pool.poll(), () -> room(job.withActions()));
            for (int tile = task * together; tile < Math.min(count, (task + 1) * together); tile++) {
                int first = tile / each * stretch + tile % each * width;
                int columns = Math.min(width, stretch - tile % each * width);
                if (width == 1) {
                    column(job, first, room[0][0], room[1][0], count == 1 ? used : Workers.SINGLE);
                } else if (straight) {
                    straight(job, first, columns, share % bands, bands);
                } else {
                    tile(job, first, columns, room);
                }
            }
            pool.add(room);
        });
    }

    private void straight(Job job, int first, int columns, int band, int bands) {
        int[] from = offsets(job.read(), first, columns);
        int[] to = offsets(job.written(), first, columns);
        boolean consecutive = from[columns - 1] - from[0] == columns - 1 && to[columns - 1] - to[0] == columns - 1;
        Lines lines = new Lines(job.source(), job.read().rows, from, job.target(), job.written().rows, to, consecutive);
        Rule rule = job.rules().get(0);
        long rows = job.written().rows.length;
        for (int row = (int) (rows * band / bands), end = (int) (rows * (band + 1) / bands); row < end; row++) {
            rule.row(row, lines);
        }
    }

    private Rule.Strip[][] room(boolean withActions) {
        int length = width == 1 ? tallest : width;
        Rule.Strip[][] room = new Rule.Strip[2][];
        Arrays.setAll(
                room,
                half -> IntStream.range(0, width == 1 ? 1 : straight ? 0 : tallest)
                        .mapToObj(any -> new Rule.Strip(new double[length], new int[withActions ? length : 0]))
                        .toArray(Rule.Strip[]::new));
        return room;
    }

    private void column(Job job, int column, Rule.Strip first, Rule.Strip second, Workers workers) {
        gather(job.source(), job.read().column(column), job.read().rows, 1, first);
        Rule.Strip[] both = {first, second};
        int steps = job.rules().size();
        for (int done = 0; done < steps; done++) {
            Rule rule = job.rules().get(steps - 1 - done);
            int half = done % 2;
            workers.forRanges(
                    job.steps().get(steps - 1 - done).rows(),
                    (from, to) -> rule.column(from, to, both[half], both[1 - half]));
        }
        scatter(both[steps % 2], job.written().column(column), job.written().rows, 1, job.target());
    }

    private void tile(Job job, int first, int columns, Rule.Strip[][] room) {
        int[] sources = offsets(job.read(), first, columns);
        for (int row = 0; row < job.read().rows.length; row++) {
            gather(job.source(), job.read().rows[row], sources, job.read().run, room[0][row]);
        }
        int half = 0;
        for (int step = job.rules().size() - 1; step > 0; step--, half = 1 - half) {
            Rule rule = job.rules().get(step);
            for (int row = 0, rows = job.steps().get(step).rows(); row < rows; row++) {
                rule.row(row, room[half], room[1 - half][row], columns);
            }
        }
        int[] targets = offsets(job.written(), first, columns);
        Rule last = job.rules().get(0);
        for (int row = 0; row < job.written().rows.length; row++) {
            last.row(row, room[half], room[1 - half][0], columns);
            scatter(room[1 - half][0], job.written().rows[row], targets, job.written().run, job.target());
        }
    }

    private static int[] offsets(Passage.Side side, int first, int columns) {
        int[] offsets = new int[columns];
        for (int i = 0; i < columns; ) {
            int end = Math.min(columns, i + side.run - (first + i) % side.run);
            for (int shift = side.column(first + i) - i; i < end; i++) {
                offsets[i] = shift + i;
            }
        }
        return offsets;
    }

    private static void gather(Rule.Strip array, int base, int[] offsets, int run, Rule.Strip row) {
        double[] from = array.values();
        double[] to = row.values();
        if (run < SHORTEST_COPY) {
            for (int i = 0; i < offsets.length; i++) {
                to[i] = from[base + offsets[i]];
            }
        }
        for (int i = 0, length; run >= SHORTEST_COPY && i < offsets.length; i += length) {
            length = Math.min(offsets.length - i, run - (i == 0 ? offsets[0] % run : 0));
            System.arraycopy(from, base + offsets[i], to, i, length);
        }
        if (array.actions().length == 0) {
            Arrays.fill(row.actions(), 0);
        } else {
            for (int i = 0; i < offsets.length; i++) {
                row.actions()[i] = array.actions()[base + offsets[i]];
            }
        }
    }

    private static void scatter(Rule.Strip row, int base, int[] offsets, int run, Rule.Strip array) {
        double[] from = row.values();
        double[] to = array.values();
        if (run < SHORTEST_COPY) {
            for (int i = 0; i < offsets.length; i++) {
                to[base + offsets[i]] = from[i];
            }
        }
        for (int i = 0, length; run >= SHORTEST_COPY && i < offsets.length; i += length) {
            length = Math.min(offsets.length - i, run - (i == 0 ? offsets[0] % run : 0));
            System.arraycopy(from, i, to, base + offsets[i], length);
        }
        for (int i = 0; array.actions().length > 0 && i < offsets.length; i++) {
            array.actions()[base + offsets[i]] = row.actions()[i];
        }
    }
}
