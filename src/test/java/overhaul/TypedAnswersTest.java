package overhaul;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import overhaul.model.age.AgeAnswer;
import overhaul.model.age.AgeModel;
import overhaul.model.chance.ChanceAnswer;
import overhaul.model.chance.ChanceModel;
import overhaul.testing.Fixtures;

class TypedAnswersTest {
    @Test
    void theBestAgeIsTheOneInTheResult() {
        AgeAnswer answer = Fixtures.example(AgeModel.class, "one-cycle").optimum(Fixtures.SETTINGS);
        assertThat(Fixtures.fields(answer.result().page())).containsEntry("age", answer.age());
        assertThat(answer.age()).isStrictlyBetween(answer.earliestGoodAge(), answer.latestGoodAge());
    }

    @Test
    void theRiskIsTheOneInTheResultEvenWhereNoPolicyMeetsTheCap() {
        ChanceModel model = Fixtures.example(ChanceModel.class, "critical-pair");
        for (ChanceModel each : List.of(model, model.withCap(0))) {
            ChanceAnswer answer = each.optimum(Fixtures.SETTINGS);
            assertThat(answer.feasible())
                    .isEqualTo(each.maxFailureProbability() > 0)
                    .isEqualTo(answer.priceOfCap().isPresent());
            assertThat(Fixtures.fields(answer.result().page()))
                    .containsEntry("failure_probability", answer.risk())
                    .containsEntry("interval", answer.interval());
        }
    }
}
