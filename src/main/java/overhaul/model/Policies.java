package overhaul.model;

import java.util.function.Function;
import overhaul.input.Header;
import overhaul.input.Table;
import overhaul.run.Run;

/** How a model's policies are read, and how others are set against its optimum. */
public interface Policies {
    /**
     * Checks a state written on one line, before any long work.
     *
     * @throws overhaul.run.InvalidValueException if it is none of the model's
     */
    void check(String state);

    /** Scores a policy that can only be asked. */
    Assessment assess(Respondent policy, Run run);

    /** Scores a stored policy, whose file a function reads with the columns that it is given. */
    Assessment assess(Function<Header, Table> file, Run run);

    /** Returns how many rows a table of such a policy has, or 0 if that is not known beforehand. */
    default int rows() {
        return 0;
    }
}
