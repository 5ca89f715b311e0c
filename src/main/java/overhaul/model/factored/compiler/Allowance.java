package overhaul.model.factored.compiler;

import overhaul.model.factored.script.Line;

/** The work that compiling may take, in numbers that are listed or worked out. */
final class Allowance {
    /** The allowance is spent, while working on a line. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Line line;

        Spent(Line line) {
            super(null, null, false, false);
            this.line = line;
        }
    }

    private double left;

    Allowance(double work) {
        left = work;
    }

    void require(double work, Line line) {
        if (work > left) {
            throw new Spent(line);
        }
    }

    void spend(double work, Line line) {
        require(work, line);
        left -= work;
    }
}
