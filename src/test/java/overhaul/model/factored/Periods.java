package overhaul.model.factored;

import overhaul.model.factored.compiler.Period;
import overhaul.process.Criterion;

/** Opens a model's period to the tests of the compiler. */
public final class Periods {
    private Periods() {}

    public static Period of(FactoredModel model) {
        return model.period;
    }

    public static Criterion criterion(FactoredModel model) {
        return model.criterion;
    }
}
