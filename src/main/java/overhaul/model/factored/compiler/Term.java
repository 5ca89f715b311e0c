package overhaul.model.factored.compiler;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.model.factored.script.Fault;
import overhaul.model.factored.script.Operator;
import overhaul.run.Lists;

/** A number that is worked out from some slots of a frame. Each slot is written once in a period, and holds NaN for no value. */
sealed interface Term extends Symbol {

    /** Returns its value, or throws a {@code Fault} if it has none there. */
    double at(double[] frame);

    default List<Term> parts() {
        return List.of();
    }

    default IntStream reads() {
        return parts().stream().flatMapToInt(Term::reads).distinct();
    }

    /** Returns whether it can be used again and again at no cost, and never fails. */
    default boolean plain() {
        return this instanceof Constant || (this instanceof Slot slot && slot.name.isEmpty());
    }

    default boolean never() {
        return this instanceof Constant constant && constant.value == 0;
    }

    default boolean always() {
        return this instanceof Constant constant && constant.value != 0;
    }

    /** A number that the parameters fix. */
    record Constant(double value) implements Term {
        static final Term ZERO = new Constant(0);
        static final Term ONE = new Constant(1);
        static final Term UNSET = new Constant(Double.NaN);

        @Override
        public double at(double[] frame) {
            return value;
        }
    }

    /** A slot. If it may have no value, it has the name to report. */
    record Slot(int index, String name) implements Term {
        @Override
        public double at(double[] frame) {
            if (Double.isNaN(frame[index]) && !name.isEmpty()) {
                throw Fault.unset(name);
            }
            return frame[index];
        }

        @Override
        public IntStream reads() {
            return IntStream.of(index);
        }
    }

    /** Arithmetic. */
    record Apply(Operator operator, Term left, Term right) implements Term {
        @Override
        public double at(double[] frame) {
            return operator.apply(left.at(frame), right.at(frame));
        }

        @Override
        public List<Term> parts() {
            return List.of(left, right);
        }
    }

    /** One of two terms, of which the other is not worked out. */
    record If(Term test, Term yes, Term no) implements Term {
        @Override
        public double at(double[] frame) {
            return (test.at(frame) != 0 ? yes : no).at(frame);
        }

        @Override
        public List<Term> parts() {
            return List.of(test, yes, no);
        }
    }

    /** The same for a list of terms. */
    record Pick(Term place, List<Term> options) implements Term {
        @Override
        public double at(double[] frame) {
            return options.get(Operator.place(place.at(frame), options.size())).at(frame);
        }

        @Override
        public List<Term> parts() {
            return Lists.concat(List.of(place), options);
        }
    }

    /** Any function of some terms. */
    record Call(List<Term> parts, ToDoubleFunction<double[]> function) implements Term {
        @Override
        public double at(double[] frame) {
            return function.applyAsDouble(all(parts, frame));
        }
    }

    static double[] all(List<Term> terms, double[] frame) {
        double[] numbers = new double[terms.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = terms.get(i).at(frame);
        }
        return numbers;
    }

    static Term apply(Operator operator, Term left, Term right) {
        return folded(new Apply(operator, left, right));
    }

    static Term call(List<Term> parts, ToDoubleFunction<double[]> function) {
        return folded(new Call(parts, function));
    }

    static Term when(Term test, Term yes, Term no) {
        return test.always() ? yes : test.never() ? no : new If(test, yes, no);
    }

    static Term not(Term test) {
        return apply(Operator.EQUAL, test, Constant.ZERO);
    }

    static Term both(Term first, Term second) {
        return second.always() ? first : when(first, second, Constant.ZERO);
    }

    static Term failing(Fault fault) {
        return new Call(List.of(), none -> {
            throw fault;
        });
    }

    // A constant that fails is an error only where it is reached.
    private static Term folded(Term term) {
        try {
            return Lists.all(term.parts(), Constant.class::isInstance) ? new Constant(term.at(new double[0])) : term;
        } catch (Fault later) {
            return term;
        }
    }
}
