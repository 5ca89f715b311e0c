package overhaul.input;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.run.Names;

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
            "age(at(failure|removal))?|life(time)?|ttf|(time|hours|days|months|years|cycles|miles)(to(failure|fors)|inservice)|stateendtime");

    /** Surely a reading that goes on from one life to the next. */
    public static final Pattern METER = Pattern.compile("(hour)?meter(reading|hours)?|odometer(reading)?|cumulative.*");

    /** What a unit failed of. */
    public static final Pattern CAUSE = Pattern.compile("(failure|root)?(cause|mode)(offailure)?");

    /** What names a row. */
    public static final Pattern IDENTIFIER = Pattern.compile(
            "(.*(order|row|record|serial))?(id|no|nr|number|index)?|.{0,12}(id|ref|number)|wo|unnamed\\d*");

    /** What plainly tells of something else than a life, so that its cells raise no doubt. */
    public static final Pattern OTHER_MATTERS = Pattern.compile(
            ".*(cost|price|invoice|priority|downtime|labou?r|remark|comment).*|notes?|site|load|temp(erature)?");

    /** Headings that raise a doubt even where the cells do not. */
    public static final Pattern LIKE_COUNTS = Pattern.compile(".*(count(?!r|y|er)|qty|quantity|freq).*|n|units|pcs");

    public static final Pattern LIKE_AGES = Pattern.compile(".*(trunc|entry|upper|lower).*");
    public static final Pattern CANCELLED = Pattern.compile("(is)?(cancell?ed|void(ed)?|deleted|duplicate)");

    private static final String USE =
            "(operating|running|run|service)?(hours|hrs|time|cycles|miles|mileage|km|minutes|days|weeks|months|years)";
    private static final String DATE = "datetime|timestamp|(date)?(completed|closed|finished)(on|at|date)?|actualfinish"
            + "|(completion|event|failure|replacement|inspection|reading|work)date|dateof(failure|replacement)";
    private static final String NUMBER = "(id|no|nr|number|name|code|tag)?";
    private static final String ASSET = "(asset|machine|equipment|unit|vehicle|system|serial|specimen)" + NUMBER;

    public static final Map<String, Pattern> OF_LIVES = patterns(
            "time", String.join("|", AGE.pattern(), METER.pattern(), REMOVED.pattern(), USE, "duration|t?stop"),
            "date", DATE,
            "entry", INSTALLED.pattern() + "|entry(age|time)|ageatentry|t?start",
            "lower", "lowerbound|lastinspected|left",
            "upper", "upperbound|right",
            "count", "quantity|qty|freq(uency)?|number(instate|ofunits)",
            "failed", "(n|no|number)?(of)?fail(ed|ures)",
            "inspected", "(n|no|number)?(inspected|examined)",
            "survived", "(n|no|number)?(of)?(censored|suspended|suspensions|survivors)",
            "asset", ASSET,
            "part", "component(name)?|partname",
            "cause", CAUSE.pattern());

    public static final Map<String, Pattern> OF_WEAR = patterns(
            "time",
            String.join("|", USE, METER.pattern(), "age|year"),
            "date",
            DATE,
            "unit",
            ASSET,
            "wear",
            "(wall|remaining)?thickness(left|remaining)?|degradation|(measured)?wear(depth)?");

    public static final Map<String, Pattern> OF_RATINGS = patterns(
            "time",
            USE + "|age|(inspection|survey)?year",
            "date",
            DATE + "|inspected(on)?",
            "asset",
            ASSET + "|(bridge|structure|pipe|section|segment)" + NUMBER + "|id",
            "level",
            "(condition)?(rating|grade|state|class|score)|condition");

    public static final Map<String, Pattern> OF_AGES = patterns(
            "age",
            "(current)?age(now|today)?",
            "asset",
            ASSET + "|id",
            "part",
            "component(name)?|partname",
            "count",
            "quantity|qty");

    private RecordHeadings() {}

    private static Map<String, Pattern> patterns(String... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(i -> pairs[2 * i], i -> Pattern.compile(pairs[2 * i + 1])));
    }

    public static boolean is(Pattern kind, Column column) {
        return kind.matcher(Header.plain(column.heading())).matches();
    }

    /** Returns whether a column's heading is our own name for it or the user's, and not only one like it. */
    public static boolean named(Column column, String name, TableOptions options) {
        return options.heading(name).isPresent()
                || Names.key(column.heading().replace("#", "")).equals(name);
    }
}
