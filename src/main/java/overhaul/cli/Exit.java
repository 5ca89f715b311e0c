package overhaul.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import overhaul.compare.Comparison;
import overhaul.document.TerminalText;
import overhaul.input.InputException;
import overhaul.model.Result;
import overhaul.run.InvalidValueException;
import overhaul.run.LimitException;
import overhaul.run.Memory;
import overhaul.run.NoAnswerException;
import overhaul.run.Status;
import picocli.CommandLine;

/** Exit codes, and the message for each way of failing. */
final class Exit {
    static final int ANSWER = 0;
    static final int DEFECT = 1;
    static final int BAD_INPUT = 2;
    static final int NO_ANSWER = 3;
    static final int DISAGREEMENT = 4;

    private Exit() {}

    static int of(Result result) {
        return result.status() == Status.INFEASIBLE ? NO_ANSWER : ANSWER;
    }

    static int of(Comparison comparison) {
        return comparison.agree() ? of(comparison.solved().result()) : DISAGREEMENT;
    }

    static int usage(CommandLine.ParameterException failure, PrintWriter err) {
        int code = report(BAD_INPUT, failure.getMessage(), err);
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, err);
        err.println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return code;
    }

    static int failure(Throwable failure, PrintWriter err) {
        ProgressLine.erase(err);
        if (failure instanceof InputException
                || failure instanceof LimitException
                || failure instanceof InvalidValueException) {
            return report(BAD_INPUT, failure.getMessage(), err);
        }
        if (failure instanceof NoAnswerException) {
            return report(NO_ANSWER, failure.getMessage(), err);
        }
        if (failure instanceof OutOfMemoryError) {
            String message = "Java ran out of its "
                    + Memory.describe((double) Runtime.getRuntime().maxMemory())
                    + " of memory. Make the model smaller, or allow more, as in JAVA_OPTS=-Xmx8g.";
            return report(BAD_INPUT, message, err);
        }
        int code = report(DEFECT, "a defect in Overhaul. Please report it with the model and this trace.", err);
        failure.printStackTrace(err);
        return code;
    }

    private static int report(int code, @Nullable String message, PrintWriter err) {
        err.println("error: " + TerminalText.safe(String.valueOf(message)));
        return code;
    }
}
