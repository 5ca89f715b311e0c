package overhaul.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import overhaul.input.Field;
import overhaul.input.InputException;
import overhaul.input.Sources;
import overhaul.process.Criterion;
import overhaul.run.Lazy;
import overhaul.run.Lists;
import overhaul.run.Names;

/** One kind of model file. A kind is found as a {@link ServiceLoader} finds any provider, so one of your own needs no change here. */
public abstract class Kind {
    /** The version of the model format; a file may state it as {@code format}. */
    public static final int FORMAT = 1;

    private static final Lazy<List<Kind>> ALL =
            new Lazy<>(() -> ServiceLoader.load(Kind.class, Kind.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList());
    private static final Pattern PLURAL = Pattern.compile("(.*[a-z]{2}[a-rt-z])s");

    /** The value of {@code kind} that selects it. */
    public final String name;

    /** The unit of time of a model that names none. */
    public final String timeUnit;

    /** Its top-level keys, other than {@code kind}, {@code name} and {@code time_unit}. */
    public final List<String> keys;

    /** Takes its keys with a space between each two. */
    protected Kind(String name, String timeUnit, String keys) {
        this.name = name;
        this.timeUnit = timeUnit;
        this.keys = Names.words(keys);
    }

    /** Returns the kinds on the class path, Overhaul's own first. */
    public static List<Kind> all() {
        return ALL.get();
    }

    public static List<String> names() {
        return Lists.map(all(), kind -> kind.name);
    }

    /** Returns the kind with a name. */
    public static Kind named(String name) {
        return all().get(names().indexOf(Names.oneOf("kind", name, names())));
    }

    public abstract Model read(Field root, Labels labels, Sources sources);

    /** Refuses caps by name, unless it takes them. */
    public final void checkCaps(Field root) {
        if (!keys.contains(CapsReader.KEY)) {
            CapsReader.refuse(
                    root,
                    "a model of the kind " + name,
                    "The kinds wear, opportunistic, system, mdp and factored take them.");
        }
    }

    /** Reads a model's name and its unit of time, given those that it has if it names none. */
    public static Labels labels(Field root, String name, String timeUnit) {
        String unit = root.find("time_unit").map(Field::text).orElse(timeUnit);
        Matcher plural = PLURAL.matcher(unit);
        return new Labels(root.find("name").map(Field::text).orElse(name), plural.matches() ? plural.group(1) : unit);
    }

    /** Reads a list whose items have these keys; one without a {@code name} is named by its number, from 1. */
    public static <T> List<T> listed(Field list, List<String> keys, BiFunction<String, Field, T> reader) {
        List<T> items = new ArrayList<>();
        for (Field item : list.items()) {
            String name = item.allowing(keys).find("name").map(Field::text).orElse(Integer.toString(items.size() + 1));
            items.add(item.build(() -> reader.apply(name, item)));
        }
        return items;
    }

    /** Reads {@code horizon}, with a discount of 1 unless one is given, or else {@link #criterion}. */
    public static Criterion horizonOrCriterion(Field root) {
        if (root.find("horizon").isEmpty()) {
            return criterion(root);
        }
        root.find("criterion").ifPresent(field -> field.oneOf(List.of("discounted", "finite-horizon")));
        return root.build(() -> new Criterion.Horizon(root.get("horizon").integer(), root.number("discount", 1)));
    }

    /** Reads {@code criterion} and {@code discount}. */
    public static Criterion criterion(Field root) {
        Optional<Field> discount = root.find("discount");
        Optional<String> stated = root.find("criterion").map(field -> field.oneOf(List.of("discounted", "average")));
        String name = stated.orElseGet(() -> discount.map(field -> "discounted")
                .orElseThrow(() -> root.error(
                        "no criterion. Add a discount, such as 'discount: 0.95', or 'criterion: average'.")));
        // A discount beside the average criterion is checked and left unused, so that --set can switch between the two.
        Optional<Criterion> discounted =
                discount.map(field -> root.build(() -> new Criterion.Discounted(field.number())));
        Supplier<InputException> noDiscount =
                () -> root.error("the discounted criterion needs a discount. Add 'discount: 0.95'.");
        return name.equals("average") ? Criterion.average() : discounted.orElseThrow(noDiscount);
    }

    public static List<Double> numbers(List<Field> fields) {
        return Lists.map(fields, Field::number);
    }

    /** Reads a matrix that stands in the model, or in a file that it names. */
    public static double[][] matrix(Field field, Sources sources) {
        return sources.matrix(field).items().stream()
                .map(row -> Lists.doubles(row.items(), Field::number))
                .toArray(double[][]::new);
    }
}
