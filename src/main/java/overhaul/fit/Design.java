package overhaul.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import overhaul.input.Field;
import overhaul.input.InputException;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Require;
import overhaul.run.Text;

/** Covariates as columns of numbers: one for each that is measured, and one for each word but the first of the others. */
final class Design {
    private static final int MOST_TERMS = 60;

    /** The others explain all but this share of a term's variance where it cannot be told from them, and where it hardly can. */
    private static final double SAME = 1e-9;

    private static final double NEARLY_SAME = 0.02;

    /** One column. Its level is -1 for a number. */
    record Term(String name, int covariate, int level) {
        double of(double value) {
            return level < 0 ? value : value == level ? 1 : 0;
        }
    }

    final Lifetimes lives;
    final List<Covariate> covariates;
    final List<Term> terms = new ArrayList<>();
    final double[] means;
    final double[] deviations;
    final List<String> warnings = new ArrayList<>();

    Design(Lifetimes lives, List<Covariate> covariates) {
        this.lives = lives;
        this.covariates = List.copyOf(covariates);
        Require.distinctNames("covariates", Lists.map(covariates, Covariate::name));
        for (int place = 0; place < covariates.size(); place++) {
            Covariate own = checked(covariates.get(place));
            for (int level = own.levels().isEmpty() ? -1 : 1;
                    level != 0 && level < own.levels().size();
                    level++) {
                terms.add(new Term(
                        own.name() + (level < 0 ? "" : "=" + own.levels().get(level)), place, level));
            }
        }
        if (terms.size() > MOST_TERMS || terms.size() + 2 > lives.failures()) {
            throw new InvalidValueException(
                    "covariates",
                    Text.count(terms.size(), "coefficient"),
                    "is too many for "
                            + (terms.size() > MOST_TERMS ? "one fit" : Text.count(lives.failures(), "failure")),
                    "Name fewer columns, or join some of their values.");
        }
        means = Lists.doubles(terms.size(), j -> mean(i -> value(i, j)));
        deviations = Lists.doubles(terms.size(), j -> Math.sqrt(mean(i -> Math.pow(value(i, j) - means[j], 2))));
        requireDistinct();
    }

    private Covariate checked(Covariate own) {
        String name = Text.quote(own.name());
        if (own.values.length != lives.each().size()) {
            String fix = "Give one for each of the " + lives.each().size() + " lives.";
            throw new InvalidValueException("covariates", name, "has " + Text.count(own.values.length, "value"), fix);
        }
        if (IntStream.range(0, own.values.length)
                        .filter(i -> lives.each().get(i).count() > 0)
                        .mapToDouble(i -> own.values[i])
                        .distinct()
                        .limit(2)
                        .count()
                < 2) {
            throw new InvalidValueException(
                    "covariates", name, "is the same for every unit, so its effect cannot be seen", "Leave it out.");
        }
        List<String> barren = own.withoutFailures(lives);
        if (!barren.isEmpty() && own.levels().size() <= MOST_TERMS) {
            String values = Text.list(Lists.map(Lists.head(barren, 5), Text::quote), "or");
            String problem = "has no failure where it is " + values + ", so nothing bounds the life there";
            throw new InvalidValueException(
                    "covariates", name, problem, "Leave those units out, or join them to another value.");
        }
        return own;
    }

    double value(int life, int term) {
        return terms.get(term).of(covariates.get(terms.get(term).covariate()).values[life]);
    }

    private double mean(IntToDoubleFunction figure) {
        List<Life> each = lives.each();
        return Lists.sum(each.size(), i -> each.get(i).count() * figure.applyAsDouble(i)) / lives.units();
    }

    private void requireDistinct() {
        RealMatrix correlations = MatrixUtils.createRealIdentityMatrix(terms.size());
        for (int term = 1; term < terms.size(); term++) {
            int j = term;
            IntToDoubleFunction correlation =
                    k -> mean(i -> (value(i, j) - means[j]) * (value(i, k) - means[k])) / deviations[j] / deviations[k];
            RealVector along = new ArrayRealVector(Lists.doubles(j, correlation));
            RealVector weights = new LUDecomposition(correlations.getSubMatrix(0, j - 1, 0, j - 1), 0)
                    .getSolver()
                    .solve(along);
            for (int k = 0; k < j; k++) {
                correlations.setEntry(j, k, along.getEntry(k));
                correlations.setEntry(k, j, along.getEntry(k));
            }
            double unexplained = 1 - weights.dotProduct(along);
            List<String> others = IntStream.range(0, j)
                    .filter(k -> Math.abs(weights.getEntry(k)) > 0.02 * weights.getLInfNorm()
                            && terms.get(k).covariate() != terms.get(j).covariate())
                    .mapToObj(k ->
                            Text.quote(covariates.get(terms.get(k).covariate()).name()))
                    .distinct()
                    .toList();
            String name = Text.quote(terms.get(j).name());
            if (!(unexplained > SAME)) {
                String problem =
                        "is collinear with " + Text.list(others, "and") + ", so their effects cannot be told apart";
                throw new InvalidValueException("covariates", name, problem, "Leave one of them out.");
            }
            if (unexplained < NEARLY_SAME && !others.isEmpty()) {
                warnings.add(
                        name + " is nearly collinear with " + Text.list(others, "and")
                                + ", so each of their coefficients is far less sure than their joint effect. Leave one of them out.");
            }
        }
    }

    /** Returns the terms' values under some conditions, which name every covariate. */
    double[] row(Map<String, String> conditions) {
        double[] values = values(conditions);
        return Lists.doubles(terms, term -> term.of(values[term.covariate()]));
    }

    /** Returns each covariate's number, or the place of its word. */
    double[] values(Map<String, String> conditions) {
        List<String> names = Lists.map(covariates, Covariate::name);
        Map<String, String> given = new HashMap<>();
        conditions.forEach((name, value) -> given.put(Names.oneOf("at." + name, name, names), value));
        return Lists.doubles(covariates, own -> {
            String value = given.get(own.name());
            String field = "at." + own.name();
            if (value == null) {
                String fix = "Give one for each covariate, such as " + Text.quote(own.text(0)) + " for this.";
                throw new InvalidValueException("at", Text.quote(own.name()), "has no value", fix);
            }
            if (!own.levels().isEmpty()) {
                return own.levels().indexOf(Names.oneOf(field, value, own.levels()));
            }
            try {
                return Field.scalar("", field, value).number();
            } catch (InputException noNumber) {
                throw new InvalidValueException(
                        field, Text.quote(value), "is not a number", "Write it like " + own.text(0) + ".");
            }
        });
    }

    /** Returns the mean of each number, and the commonest of each word. */
    Map<String, String> usual() {
        Map<String, String> usual = new LinkedHashMap<>();
        for (Covariate own : covariates) {
            ToDoubleFunction<Integer> rarity = level -> -mean(i -> own.values[i] == level ? 1 : 0);
            String typical = own.levels().isEmpty()
                    ? Text.brief(mean(i -> own.values[i]))
                    : own.written(Lists.least(Lists.indexed(own.levels().size(), level -> level), rarity));
            usual.put(own.name(), typical);
        }
        return usual;
    }
}
