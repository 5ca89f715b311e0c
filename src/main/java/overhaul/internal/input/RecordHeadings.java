package overhaul.internal.input;

import java.util.Map;
import java.util.regex.Pattern;
import overhaul.input.Column;
import overhaul.input.Header;
import overhaul.input.TableOptions;
import overhaul.internal.run.Names;

/** The headings that people give the columns of their records, without spaces, capitals or a unit. */
public final class RecordHeadings {
    /** When a life began. */
    public static final Pattern INSTALLED = Pattern.compile(
            "(date|year)?(of)?(install(ed|ation)?|commission(ed|ing)|inservice|fitted)(date|on|at|year)?");

    /** When it ended. */
    public static final Pattern REMOVED = Pattern.compile(
            "(date|year)?(of)?(remov(ed|al)|decommission(ed|ing)|retire(d|ment)|replaced(?=date|on|at))(date|on|at|year)?");

    /** Surely how long a life lasted. */
    public static final Pattern AGE = Pattern.compile(
            "age(at(failure|removal))?|life(time)?|ttf|(time|hours|cycles|miles)(to(failure|fors)|inservice)|stateendtime");

    /** Surely a reading that goes on from one life to the next. */
    public static final Pattern METER = Pattern.compile("(hour)?meter(reading|hours)?|odometer(reading)?|cumulative.*");

    /** What a unit failed of. */
    public static final Pattern CAUSE = Pattern.compile("(failure|root)?(cause|mode)(offailure)?");

    private static final String USE = "(operating|running|run|service)?(hours|hrs|time|cycles|miles|mileage|km|days)";
    private static final String DATE = "datetime|timestamp|(date)?(completed|closed|finished)(on|at|date)?|actualfinish"
            + "|(completion|event|failure|replacement|inspection|reading|work)date|dateof(failure|replacement)";
    private static final String NUMBER = "(id|no|nr|number|name|code|tag)?";
    private static final String ASSET = "(asset|machine|equipment|unit|vehicle|system|serial|specimen)" + NUMBER;

    public static final Map<String, Pattern> OF_LIVES = Map.of(
            "time",
            Pattern.compile(String.join("|", AGE.pattern(), METER.pattern(), REMOVED.pattern(), USE, "duration")),
            "date",
            Pattern.compile(DATE),
            "entry",
            Pattern.compile(INSTALLED.pattern() + "|entry(age|time)|ageatentry"),
            "lower",
            Pattern.compile("lowerbound|lastinspected"),
            "upper",
            Pattern.compile("upperbound"),
            "count",
            Pattern.compile("quantity|qty|freq(uency)?|number(instate|ofunits)"),
            "asset",
            Pattern.compile(ASSET),
            "part",
            Pattern.compile("component(name)?|partname"),
            "cause",
            CAUSE);

    public static final Map<String, Pattern> OF_WEAR = Map.of(
            "time", Pattern.compile(String.join("|", USE, METER.pattern(), "age|year")),
            "date", Pattern.compile(DATE),
            "unit", Pattern.compile(ASSET),
            "wear", Pattern.compile("(wall|remaining)?thickness(left|remaining)?|degradation|(measured)?wear(depth)?"));

    public static final Map<String, Pattern> OF_RATINGS = Map.of(
            "time", Pattern.compile(USE + "|age|(inspection|survey)?year"),
            "date", Pattern.compile(DATE + "|inspected(on)?"),
            "asset", Pattern.compile(ASSET + "|(bridge|structure|pipe|section|segment)" + NUMBER + "|id"),
            "level", Pattern.compile("(condition)?(rating|grade|state|class|score)|condition"));

    public static final Map<String, Pattern> OF_AGES = Map.of(
            "age",
            Pattern.compile("(current)?age(now|today)?"),
            "asset",
            Pattern.compile(ASSET + "|id"),
            "part",
            Pattern.compile("component(name)?|partname"),
            "count",
            Pattern.compile("quantity|qty"));

    private RecordHeadings() {}

    public static boolean is(Pattern kind, Column column) {
        return kind.matcher(Header.plain(column.heading())).matches();
    }

    /** Returns whether a column's heading is our own name for it or the user's, and not only one like it. */
    public static boolean named(Column column, String name, TableOptions options) {
        return options.columns().containsKey(name)
                || Names.key(column.heading().replace("#", "")).equals(name);
    }
}
