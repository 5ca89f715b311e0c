package overhaul.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;

class ListsTest {
    @Test
    void aSumKeepsWhatRoundingWouldLoseAndAnyInfinity() {
        assertThat(Lists.sum(1001, i -> i == 0 ? 1e16 : 1)).isEqualTo(1e16 + 1000);
        assertThat(Lists.sum(List.of(1.0, Double.POSITIVE_INFINITY, 1.0), term -> term))
                .isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void aCollectionMayGrowWhileItIsWalked() {
        Queue<Integer> shared = new ConcurrentLinkedQueue<>(List.of(1, 2));

        assertThat(Lists.ints(shared, item -> item < 3 && shared.add(item + 2) ? item : 0))
                .containsExactly(1, 2);
    }
}
