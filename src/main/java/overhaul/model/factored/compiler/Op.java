package overhaul.model.factored.compiler;

import java.util.List;
import overhaul.model.factored.script.Law;
import overhaul.model.factored.script.Line;
import overhaul.model.factored.script.Operator;
import overhaul.model.factored.script.Span;
import overhaul.run.Lists;

/** One step of the unrolled period, on a frame of slots. */
sealed interface Op {
    Line line();

    List<Term> terms();

    int[] writes();

    default int[] reads() {
        return terms().stream().flatMapToInt(Term::reads).distinct().toArray();
    }

    /** A step with one outcome. */
    sealed interface Plain extends Op {
        void run(double[] frame, double[] paid);
    }

    /** A step that gives its slot one of several numbers. Where its guard does not hold, that is 0. */
    sealed interface Branch extends Op {
        int slot();

        Outcomes outcomes(double[] frame);

        @Override
        default int[] writes() {
            return new int[] {slot()};
        }
    }

    /** So many numbers from the first up. Choices have no chances. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Outcomes(int first, int count, double[] chances) {
        private static final double[] NONE = {};

        double chance(int outcome) {
            return chances.length == 0 ? 1 : chances[outcome];
        }
    }

    /** Writes a slot. One that cannot fail is left out if nothing reads it. */
    record Let(Line line, int slot, Term value, boolean mayFail) implements Plain {
        @Override
        public List<Term> terms() {
            return List.of(value);
        }

        @Override
        public int[] writes() {
            return new int[] {slot};
        }

        @Override
        public void run(double[] frame, double[] paid) {
            frame[slot] = value.at(frame);
        }
    }

    /** Adds to the cost or to a measure. */
    record Pay(Line line, int figure, Term amount) implements Plain {
        @Override
        public List<Term> terms() {
            return List.of(amount);
        }

        @Override
        public int[] writes() {
            return new int[0];
        }

        @Override
        public void run(double[] frame, double[] paid) {
            paid[figure] = Operator.PLUS.apply(paid[figure], amount.at(frame));
        }
    }

    /** Gives some numbers of the next state, which share an axis, their last values. */
    record Finish(List<Let> cells) implements Plain {
        @Override
        public Line line() {
            return cells.get(0).line();
        }

        @Override
        public List<Term> terms() {
            return Lists.map(cells, Let::value);
        }

        @Override
        public int[] writes() {
            return Lists.ints(cells, Let::slot);
        }

        @Override
        public void run(double[] frame, double[] paid) {
            for (Let cell : cells) {
                cell.run(frame, paid);
            }
        }
    }

    /** A choice, with its place in the action. */
    record Choose(Line line, int slot, int choice, Term guard, Term low, Term high) implements Branch {
        @Override
        public List<Term> terms() {
            return List.of(guard, low, high);
        }

        @Override
        public Outcomes outcomes(double[] frame) {
            Span allowed = guard.at(frame) == 0 ? new Span(0, 0) : Span.toChoose(low.at(frame), high.at(frame));
            return new Outcomes(allowed.low(), allowed.size(), Outcomes.NONE);
        }
    }

    /** A draw. */
    record Draw(Line line, int slot, Term guard, Law law, List<Term> numbers) implements Branch {
        @Override
        public List<Term> terms() {
            return Lists.concat(List.of(guard), numbers);
        }

        @Override
        public Outcomes outcomes(double[] frame) {
            double[] chances = guard.at(frame) == 0 ? new double[] {1} : law.chances(Term.all(numbers, frame));
            return new Outcomes(0, chances.length, chances);
        }
    }
}
