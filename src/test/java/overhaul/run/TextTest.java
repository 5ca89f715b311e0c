package overhaul.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class TextTest {
    @Seeds(5)
    void numbersRoundAsTheirDecimalsDo(int seed) {
        Random random = Fixtures.random(seed);
        for (int i = 0; i < 4000; i++) {
            // Short decimals bring ties, and nines carry into a new digit.
            BigDecimal decimal = BigDecimal.valueOf(
                    i % 3 == 0
                            ? (long) Math.pow(10, 4 + random.nextInt(9)) - random.nextInt(7)
                            : 1000 + random.nextLong((long) Math.pow(10, 1 + random.nextInt(12))),
                    random.nextInt(4));
            int digits = 1 + random.nextInt(13);
            int kept = Math.max(digits, decimal.precision() - decimal.scale());
            assertThat(Text.number(decimal.doubleValue(), digits))
                    .isEqualTo(decimal.round(new MathContext(kept, RoundingMode.HALF_EVEN))
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }
}
