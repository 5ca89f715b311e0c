package overhaul.program;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProtoOrBuilder;
import com.google.ortools.linearsolver.MPVariableProto;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.run.Lists;
import overhaul.run.Text;

/**
 * Writes a minimisation as free MPS or in CPLEX's LP format, with every digit of each coefficient. Its rows must be
 * equations or upper limits.
 */
public final class ProgramText {
    private static final Pattern FOREIGN = Pattern.compile("[\\p{L}\\p{M}\\p{N}\\p{So}&&[^\\p{ASCII}]]");
    private static final int LONGEST_NAME = 200;
    private static final int TERMS_A_LINE = 4;

    private final MPModelProtoOrBuilder model;
    private final Set<String> taken = new HashSet<>(Set.of("cost"));
    private final List<String> columns;
    private final List<String> rows;

    public ProgramText(LinearProgram program) {
        model = program.model;
        columns = Lists.indexed(
                model.getVariableCount(), i -> unique(model.getVariable(i).getName(), "x_" + i));
        rows = Lists.indexed(
                model.getConstraintCount(), i -> unique(model.getConstraint(i).getName(), "row_" + i));
    }

    // Both formats take only ASCII letters, digits and underscores, so any other letter is spelled by its code, as
    // u6CF5.
    private String unique(String wanted, String fallback) {
        String plain = wanted.isEmpty()
                ? fallback
                : FOREIGN.matcher(wanted)
                        .replaceAll(letter -> String.format(
                                Locale.ROOT, "u%04X", letter.group().codePointAt(0)))
                        .replaceAll("[^A-Za-z0-9]+", "_")
                        .replaceFirst("_$", "");
        String stem = plain.substring(0, Math.min(LONGEST_NAME, plain.length()));
        String name = stem;
        for (int suffix = taken.size(); !taken.add(name); suffix++) {
            name = stem + "_n" + suffix;
        }
        return name;
    }

    private static boolean equation(MPConstraintProto row) {
        return row.getLowerBound() == row.getUpperBound();
    }

    public void writeMps(Appendable out) throws IOException {
        out.append("NAME overhaul FREE\nROWS\n N cost\n");
        List<StringBuilder> entries =
                Stream.generate(StringBuilder::new).limit(columns.size()).toList();
        for (int i = 0; i < rows.size(); i++) {
            MPConstraintProto row = model.getConstraint(i);
            out.append(equation(row) ? " E " : " L ").append(rows.get(i)).append('\n');
            for (int term = 0; term < row.getVarIndexCount(); term++) {
                int column = row.getVarIndex(term);
                entries.get(column).append(line(columns.get(column), rows.get(i), row.getCoefficient(term)));
            }
        }
        out.append("COLUMNS\n");
        boolean whole = false;
        for (int i = 0; i < columns.size(); i++) {
            if (model.getVariable(i).getIsInteger() != whole) {
                whole = !whole;
                out.append(whole ? " marker 'MARKER' 'INTORG'\n" : " marker 'MARKER' 'INTEND'\n");
            }
            out.append(line(columns.get(i), "cost", model.getVariable(i).getObjectiveCoefficient()))
                    .append(entries.get(i));
        }
        out.append(whole ? " marker 'MARKER' 'INTEND'\nRHS\n" : "RHS\n");
        for (int i = 0; i < rows.size(); i++) {
            double right = model.getConstraint(i).getUpperBound();
            out.append(right == 0 ? "" : line("rhs", rows.get(i), right));
        }
        out.append("BOUNDS\n");
        for (int i = 0; i < columns.size(); i++) {
            MPVariableProto variable = model.getVariable(i);
            out.append(Double.isInfinite(variable.getLowerBound()) ? " FR bound " + columns.get(i) + "\n" : "");
            out.append(
                    Double.isFinite(variable.getUpperBound())
                            ? line("LO bound", columns.get(i), variable.getLowerBound())
                                    + line("UP bound", columns.get(i), variable.getUpperBound())
                            : "");
        }
        out.append("ENDATA\n");
    }

    private static String line(String first, String second, double number) {
        return " " + first + " " + second + " " + Text.exact(number) + "\n";
    }

    public void writeLp(Appendable out) throws IOException {
        out.append("Minimize\n cost:");
        IntPredicate costs = i -> model.getVariable(i).getObjectiveCoefficient() != 0;
        List<Integer> priced =
                IntStream.range(0, columns.size()).filter(costs).boxed().toList();
        writeSum(out, priced, Lists.map(priced, i -> model.getVariable(i).getObjectiveCoefficient()));
        out.append("\nSubject To\n");
        for (int i = 0; i < rows.size(); i++) {
            MPConstraintProto row = model.getConstraint(i);
            writeSum(out.append(' ').append(rows.get(i)).append(':'), row.getVarIndexList(), row.getCoefficientList());
            out.append(equation(row) ? " = " : " <= ")
                    .append(Text.exact(row.getUpperBound()))
                    .append('\n');
        }
        out.append("Bounds\n");
        StringBuilder whole = new StringBuilder();
        for (int i = 0; i < columns.size(); i++) {
            MPVariableProto variable = model.getVariable(i);
            out.append(Double.isInfinite(variable.getLowerBound()) ? " " + columns.get(i) + " free\n" : "");
            out.append(
                    Double.isFinite(variable.getUpperBound())
                            ? " " + Text.exact(variable.getLowerBound()) + " <= " + columns.get(i) + " <= "
                                    + Text.exact(variable.getUpperBound()) + "\n"
                            : "");
            whole.append(variable.getIsInteger() ? " " + columns.get(i) + "\n" : "");
        }
        out.append(whole.isEmpty() ? "" : "Generals\n").append(whole).append("End\n");
    }

    private void writeSum(Appendable out, List<Integer> variables, List<Double> coefficients) throws IOException {
        out.append(variables.isEmpty() ? " 0 " + columns.get(0) : "");
        for (int term = 0; term < variables.size(); term++) {
            out.append(term > 0 && term % TERMS_A_LINE == 0 ? "\n  " : "")
                    .append(coefficients.get(term) < 0 ? " - " : " + ");
            out.append(Text.exact(Math.abs(coefficients.get(term))))
                    .append(' ')
                    .append(columns.get(variables.get(term)));
        }
    }
}
