package overhaul.plant.relaxation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.plant.Unit;

/** One unit's part of a {@link PathProgram}: its shortest paths through period, clock and level. */
final class UnitPath {
    static final double NEVER = Double.POSITIVE_INFINITY;

    /** By the period, its share of each edge's cost. */
    final double[][] shares;

    /** Of the period last measured, its least cost through each edge. */
    final double[] marginals;

    private Edges edges;
    private final Unit unit;
    private final int index;
    private final int levels;
    private final int failed;
    private final int clocks;
    private final int lines;

    /** All of its moves; a level's begin at its entry in {@code firstMove}. */
    private final Unit.Move[] moves;

    private final int[] firstMove;
    private final double[] hazards;

    /** By the period: where each move leads, its penalised cost at a stop, and by clock and level that of going on. */
    private final int[][] next;

    private final double[][] stopCosts;
    private final double[][] goCosts;

    /** By the period, the least cost up to each clock and level, and from there on. */
    private final double[][] before;

    private final double[][] after;

    /** Of the period in hand, the least cost onward by line and level with a stop, and by clock, line and level without. */
    private final double[] stopping;

    private final double[] going;

    UnitPath(Edges edges, int index) {
        this.edges = edges;
        unit = edges.plant.units().get(index);
        this.index = index;
        levels = unit.levels();
        failed = unit.failed();
        clocks = edges.clocks;
        lines = edges.lines;
        moves = Stream.of(unit.moves()).flatMap(Stream::of).toArray(Unit.Move[]::new);
        hazards = Stream.of(moves).mapToDouble(Unit.Move::hazard).toArray();
        firstMove = new int[levels + 1];
        for (int level = 0; level < levels; level++) {
            firstMove[level + 1] = firstMove[level] + unit.moves()[level].length;
        }
        shares = new double[edges.length][edges.count];
        marginals = new double[edges.count];
        next = new int[edges.length][moves.length];
        stopCosts = new double[edges.length][moves.length];
        goCosts = new double[edges.length][clocks * levels];
        before = new double[edges.length + 1][clocks * levels];
        after = new double[edges.length + 1][clocks * levels];
        stopping = new double[lines * levels];
        going = new double[clocks * lines * levels];
    }

    /** Draws its luck, and finds its cheapest path under a penalty of the same shape as the first. */
    void draw(Edges now, SplittableRandom random, double[] first, double[] last, double[][] firstShares) {
        edges = now;
        Arrays.setAll(before[0], at -> at < levels ? first[at] : NEVER);
        Arrays.setAll(after[edges.length], at -> edges.worths[edges.length] * last[at % levels]);
        for (int period = edges.length - 1; period >= 0; period--) {
            double luck = random.nextDouble();
            double[][] later =
                    edges.penalty.values(index, edges.plant.criterion().periods() - 1 - period);
            for (int level = 0; level < levels; level++) {
                boolean forced = edges.plant.forced() && level == failed;
                for (int move = firstMove[level]; move < firstMove[level + 1]; move++) {
                    next[period][move] = moves[move].next(luck);
                    stopCosts[period][move] =
                            forced && move == firstMove[level] ? NEVER : cost(period, level, move, later[0]);
                }
                for (int clock = 0; clock < clocks; clock++) {
                    goCosts[period][clock * levels + level] =
                            forced ? NEVER : cost(period, level, firstMove[level], later[edges.tick(clock)]);
                }
            }
            System.arraycopy(firstShares[period], 0, shares[period], 0, edges.count);
            look(period);
            backward(period);
        }
    }

    private double cost(int period, int level, int move, double[] later) {
        return edges.worths[period] * (unit.running()[level] + moves[move].cost())
                + edges.worths[period + 1] * (moves[move].expect(later) - later[next[period][move]]);
    }

    // What it pays for being failed while the system is up.
    private double spare(int period, int down) {
        return edges.conditions == 1 || down == 1 ? 0 : edges.worths[period] * edges.spareCosts[unit.pool()];
    }

    private void look(int period) {
        double[] later = after[period + 1];
        int[] targets = next[period];
        for (int line = 0; line < lines; line++) {
            double slope = edges.ahead(period) * edges.slopes[0][line];
            for (int level = 0; level < levels; level++) {
                double least = NEVER;
                for (int move = firstMove[level]; move < firstMove[level + 1]; move++) {
                    least = Math.min(least, stopCosts[period][move] + slope * hazards[move] + later[targets[move]]);
                }
                stopping[line * levels + level] = least;
            }
        }
        double ahead = edges.ahead(period);
        for (int clock = 0; clock < clocks; clock++) {
            double[] slopes = edges.slopes[edges.tick(clock)];
            for (int level = 0; level < levels; level++) {
                double cost = goCosts[period][clock * levels + level]
                        + later[edges.tick(clock) * levels + targets[firstMove[level]]];
                double hazard = ahead * hazards[firstMove[level]];
                for (int line = 0; line < lines; line++) {
                    going[(clock * lines + line) * levels + level] = cost + slopes[line] * hazard;
                }
            }
        }
    }

    /** Finds the marginals of a period, and readies it for a backward step. */
    void measure(int period) {
        look(period);
        double[] earlier = before[period];
        for (int clock = 0; clock < clocks; clock++) {
            for (int stop = 0; stop < 2; stop++) {
                double[] onward = stop == 1 ? stopping : going;
                for (int line = 0; line < lines; line++) {
                    int from = (stop == 1 ? line : clock * lines + line) * levels;
                    double working = NEVER;
                    for (int level = 0; level < failed; level++) {
                        working = Math.min(working, earlier[clock * levels + level] + onward[from + level]);
                    }
                    double broken = earlier[clock * levels + failed] + onward[from + failed];
                    for (int down = 0; down < edges.conditions; down++) {
                        int edge = edges.number(clock, stop, down, line);
                        marginals[edge] = shares[period][edge] + Math.min(working, broken + spare(period, down));
                    }
                }
            }
        }
    }

    // The least that it pays for such an edge, with the system up or down.
    private double toll(int period, int clock, int stop, int line, boolean broken) {
        double up = shares[period][edges.number(clock, stop, 0, line)] + (broken ? spare(period, 0) : 0);
        return edges.conditions == 1 ? up : Math.min(up, shares[period][edges.number(clock, stop, 1, line)]);
    }

    void backward(int period) {
        double[] now = after[period];
        Arrays.fill(now, NEVER);
        for (int clock = 0; clock < clocks; clock++) {
            for (int line = 0; line < lines; line++) {
                double stop = toll(period, clock, 1, line, false);
                double go = toll(period, clock, 0, line, false);
                for (int level = 0; level < levels; level++) {
                    if (level == failed) {
                        stop = toll(period, clock, 1, line, true);
                        go = toll(period, clock, 0, line, true);
                    }
                    double onward = go + going[(clock * lines + line) * levels + level];
                    now[clock * levels + level] = Math.min(
                            now[clock * levels + level], Math.min(stop + stopping[line * levels + level], onward));
                }
            }
        }
    }

    void forward(int period) {
        double[] now = before[period];
        double[] later = before[period + 1];
        int[] targets = next[period];
        double ahead = edges.ahead(period);
        Arrays.fill(later, NEVER);
        Arrays.fill(stopping, NEVER);
        for (int clock = 0; clock < clocks; clock++) {
            for (int level = 0; level < levels; level++) {
                double reached = now[clock * levels + level];
                int to = edges.tick(clock) * levels + targets[firstMove[level]];
                for (int line = 0; line < lines && reached < NEVER; line++) {
                    stopping[line * levels + level] = Math.min(
                            stopping[line * levels + level], reached + toll(period, clock, 1, line, level == failed));
                    double total = reached
                            + toll(period, clock, 0, line, level == failed)
                            + goCosts[period][clock * levels + level]
                            + ahead * edges.slopes[edges.tick(clock)][line] * hazards[firstMove[level]];
                    later[to] = Math.min(later[to], total);
                }
            }
        }
        for (int line = 0; line < lines; line++) {
            double slope = ahead * edges.slopes[0][line];
            for (int level = 0; level < levels; level++) {
                for (int move = firstMove[level]; move < firstMove[level + 1]; move++) {
                    later[targets[move]] = Math.min(
                            later[targets[move]],
                            stopping[line * levels + level] + stopCosts[period][move] + slope * hazards[move]);
                }
            }
        }
    }

    double least() {
        IntToDoubleFunction total = level -> before[0][level] + after[0][level];
        return IntStream.range(0, levels).mapToDouble(total).min().orElseThrow();
    }

    /** Follows its cheapest path for so many periods, and adds how its cost changes with each parameter, undiscounted. */
    void addSlopes(int periods, Penalty.Weights gradient) {
        Comparator<Integer> byTotal = Comparator.comparingDouble(level -> before[0][level] + after[0][level]);
        int at = IntStream.range(0, levels).boxed().min(byTotal).orElseThrow();
        for (int period = 0; period < periods; period++) {
            Step step = cheapest(period, at / levels, at % levels);
            int clock = edges.after(at / levels, step.stop());
            Unit.Move move = moves[step.move()];
            for (int outcome = 0; outcome < move.targets().length; outcome++) {
                gradient.corrections()[index][clock][move.targets()[outcome]] += move.chance(outcome);
            }
            gradient.corrections()[index][clock][next[period][step.move()]]--;
            double share = 1.0 / edges.plant.size();
            gradient.premiums()[at / levels] -= period > 0 ? share * step.stop() : 0;
            gradient.premiums()[clock] += share * edges.penalty.intercepts[clock][step.line()]
                    + edges.penalty.slopes[clock][step.line()] * move.hazard();
            at = clock * levels + next[period][step.move()];
        }
    }

    private record Step(int stop, int line, int move, double cost) {}

    private Step cheapest(int period, int clock, int level) {
        Step best = new Step(0, 0, firstMove[level], NEVER);
        for (int stop = 0; stop < 2; stop++) {
            int later = edges.after(clock, stop);
            for (int line = 0; line < lines; line++) {
                for (int move = firstMove[level];
                        move < (stop == 1 ? firstMove[level + 1] : firstMove[level] + 1);
                        move++) {
                    double cost = toll(period, clock, stop, line, level == failed)
                            + (stop == 1 ? stopCosts[period][move] : goCosts[period][clock * levels + level])
                            + edges.ahead(period) * edges.slopes[later][line] * hazards[move]
                            + after[period + 1][later * levels + next[period][move]];
                    best = cost < best.cost() ? new Step(stop, line, move, cost) : best;
                }
            }
        }
        return best;
    }
}
