package overhaul.model.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Numbers the ways to count some members by symbol. The count of the last symbol varies slowest. So moving a member to a
 * later symbol raises the number, and the ways that use only the first symbols keep their numbers when more are added.
 */
final class Counts {
    final int members;
    final int symbols;

    /** By the number of symbols and then of members. */
    private final int[][] ways;

    Counts(int members, int symbols) {
        this.members = members;
        this.symbols = symbols;
        ways = new int[symbols + 1][members + 1];
        for (int used = 1; used <= symbols; used++) {
            for (int count = 0; count <= members; count++) {
                ways[used][count] = count == 0 ? 1 : Math.addExact(ways[used - 1][count], ways[used][count - 1]);
            }
        }
    }

    /** Returns how many ways there are: members + symbols - 1 choose members. */
    static double size(int members, int symbols) {
        double size = 1;
        for (int i = 1; i <= Math.min(members, symbols - 1); i++) {
            size = Math.rint(size * (members + symbols - i) / i);
        }
        return size;
    }

    int size() {
        return ways[symbols][members];
    }

    int rank(int[] counts) {
        int rank = 0;
        for (int symbol = symbols - 1, left = members; symbol > 0; left -= counts[symbol--]) {
            rank += ways[symbol + 1][left] - ways[symbol + 1][left - counts[symbol]];
        }
        return rank;
    }

    int[] counts(int rank) {
        int[] counts = new int[symbols];
        int left = members;
        for (int symbol = symbols - 1, rest = rank; symbol > 0; symbol--) {
            for (; rest >= ways[symbol][left]; left--) {
                rest -= ways[symbol][left];
                counts[symbol]++;
            }
        }
        counts[0] = left;
        return counts;
    }

    /** Returns the number of a way after one of its members has moved. */
    int moved(int rank, int from, int to) {
        int[] counts = counts(rank);
        counts[from]--;
        counts[to]++;
        return rank(counts);
    }

    /** Returns, for each symbol, the ways in which some member has it, in rising order. */
    int[][] holders() {
        IntStream.Builder[] holders =
                Stream.generate(IntStream::builder).limit(symbols).toArray(IntStream.Builder[]::new);
        for (int rank = 0; rank < size(); rank++) {
            int[] counts = counts(rank);
            for (int symbol = 0; symbol < symbols; symbol++) {
                if (counts[symbol] > 0) {
                    holders[symbol].add(rank);
                }
            }
        }
        return Stream.of(holders).map(each -> each.build().toArray()).toArray(int[][]::new);
    }

    /** Returns steps from each of some ways to the one with a member moved. */
    RowSteps steps(int[] ranks, int from, int to) {
        return new RowSteps(
                ranks, Arrays.stream(ranks).map(rank -> moved(rank, from, to)).toArray());
    }

    /** Returns the steps that give each way with marks its expectation over their results, one member at a time. */
    List<RowSteps.Mix> resolving(List<double[]> marks) {
        List<RowSteps.Mix> mixes = new ArrayList<>();
        int levels = symbols - marks.size();
        for (int mark = levels, first = ways[levels][members]; mark < symbols; mark++) {
            for (int count = 1; count <= members; first += ways[mark][members - count++]) {
                int[] ranks = IntStream.range(first, first + ways[mark][members - count])
                        .toArray();
                double keep = 0;
                for (int level = 0; level < levels; level++) {
                    double chance = marks.get(mark - levels)[level];
                    if (chance > 0) {
                        mixes.add(new RowSteps.Mix(steps(ranks, mark, level), keep, chance));
                        keep = 1;
                    }
                }
            }
        }
        return mixes;
    }
}
