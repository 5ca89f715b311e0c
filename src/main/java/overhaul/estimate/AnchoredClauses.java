package overhaul.estimate;

import static overhaul.program.IntegerProgram.FALSE;
import static overhaul.program.IntegerProgram.TRUE;

import java.util.ArrayList;
import java.util.List;
import overhaul.program.Clauses;
import overhaul.program.Ladder;

/** The clauses of one track under {@code anchored}. A flag k of a replacement says that it is missed by k periods or more. */
record AnchoredClauses(FitProblem problem, Clauses clauses, TableLadders tables, int greatestMiss) {
    void add(int track, WearRanges ranges) {
        Anchors anchors = problem.tracks.get(track).anchors;
        Ladder[] wears = tables.start(track);
        List<List<Ladder>> lives = List.of(new ArrayList<>(), new ArrayList<>());
        for (int leg = 0, now = 0; leg < anchors.periods.length; leg++) {

            for (int end = now + anchors.periods[leg]; now < end; now++) {
                lives.get(0).add(wears[0]);
                lives.get(1).add(wears[1]);
                int begins = end - now == anchors.periods[leg] ? TRUE : FALSE;
                wears = tables.advance(wears, new int[] {begins, FALSE}, ranges, now + 1);
            }
            for (int part = 0; part < 2; part++) {
                if ((anchors.scored[leg] >> part & 1) != 0) {
                    score(part, wears, lives.get(part));
                }
            }
            for (int part = 0; part < 2; part++) {
                if ((anchors.replaced[leg] >> part & 1) != 0) {
                    wears[part] = Ladder.constant(1);
                    lives.get(part).clear();
                }
            }
        }
    }

    // To be missed by less than k, a part must reach its limit within k - 1 more periods, and not have k periods ago.
    private void score(int part, Ladder[] wears, List<Ladder> earlier) {
        int limit = problem.limit(part);
        Ladder gain = greatestMiss == 0 ? Ladder.constant(1) : tables.gain(part, wears, 1, problem.maxRate);
        int widest = Math.min(greatestMiss, Math.max(limit, earlier.size()));
        Ladder miss = clauses.number(0, widest);
        for (int k = 1; k <= widest + 1; k++) {
            for (int rate = gain.low; rate <= gain.high; rate++) {
                clauses.either(miss.atLeast(k), gain.atLeast(rate + 1), wears[part].atLeast((int)
                        Math.max(0, limit - (k - 1L) * rate)));
            }
            if (k <= earlier.size()) {
                clauses.either(miss.atLeast(k), earlier.get(earlier.size() - k).atMost(limit - 1));
            }
            if (k <= widest) {
                clauses.charge(miss.atLeast(k), 2.0 * k - 1);
            }
        }
    }
}
