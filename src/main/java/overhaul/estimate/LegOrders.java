package overhaul.estimate;

import static overhaul.program.IntegerProgram.FALSE;

import java.util.ArrayList;
import java.util.List;
import overhaul.program.Clauses;
import overhaul.program.Ladder;
import overhaul.run.Lists;

/**
 * Clauses that the tables imply, but that a solver would be slow to learn. A leg starts with one part new. Of two such legs, the
 * one in which the other part starts no more worn stays no more worn in both parts, so legs that start alike end alike.
 */
final class LegOrders {
    /** Every pair of legs has clauses, so only the first so many are compared. */
    private static final int MOST_LEGS = 60;

    private final Clauses clauses;

    /** Both wears at a leg's start, and then at the end of each period that is sure to belong to it. */
    private final List<List<Ladder[]>> legs = new ArrayList<>();

    private boolean following;

    LegOrders(Clauses clauses) {
        this.clauses = clauses;
    }

    /** Takes the wears before and after each period of a track in turn, and whether a replacement may have come just before. */
    void follow(Ladder[] before, Ladder[] after, boolean broken) {
        boolean starts = (before[0].high == 1 || before[1].high == 1) && legs.size() < MOST_LEGS;
        if (starts) {
            legs.add(new ArrayList<>(List.<Ladder[]>of(before.clone())));
        }
        following = starts || (following && !broken);
        if (following) {
            legs.get(legs.size() - 1).add(after.clone());
        }
    }

    void add() {
        for (int one = 0; one < legs.size(); one++) {
            for (int other = 0; other < one; other++) {
                order(legs.get(one), legs.get(other));
                order(legs.get(other), legs.get(one));
            }
        }
    }

    // Comparing every period as well was no quicker than comparing the last that both have.
    private void order(List<Ladder[]> lower, List<Ladder[]> upper) {
        Lists.first(2, part -> lower.get(0)[part].high == 1 && upper.get(0)[part].high == 1)
                .ifPresent(fresh -> {
                    Ladder start = lower.get(0)[1 - fresh];
                    Ladder rival = upper.get(0)[1 - fresh];
                    int ahead = clauses.flag();
                    for (int wear = rival.low; wear <= rival.high; wear++) {
                        clauses.either(~ahead, rival.atMost(wear - 1), start.atLeast(wear + 1));
                    }
                    clauses.atMost(start, rival, ahead, FALSE);
                    int last = Math.min(lower.size(), upper.size()) - 1;
                    for (int part = 0; part < 2; part++) {
                        clauses.atMost(lower.get(last)[part], upper.get(last)[part], ahead, FALSE);
                    }
                });
    }
}
