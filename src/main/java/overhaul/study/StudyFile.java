package overhaul.study;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.document.Json;
import overhaul.estimate.Terms;
import overhaul.input.Field;
import overhaul.input.InputException;
import overhaul.io.ModelFile;
import overhaul.io.RuleFile;
import overhaul.model.SimpleRule;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.study.families.Families;

/**
 * What a study file asks for.
 *
 * @param methods empty for all that apply
 * @param terms of every estimator
 * @param generated the files of random families, to be written under {@code instances}
 * @param root the whole file, whose rules are read anew for each model
 */
record StudyFile(
        String name,
        List<Instance> instances,
        List<Field> methods,
        int seeds,
        double timeLimit,
        Terms terms,
        Map<String, String> generated,
        List<Field> published,
        Legend legend,
        Field root) {
    static final int MOST_RUNS = 1_000_000;

    private static final List<String> KEYS = List.of(
            "name",
            "models",
            "families",
            "set",
            "vary",
            "methods",
            "rules",
            "seeds",
            "time_limit",
            "budget",
            "published",
            "labels");

    /** Takes the fields, and the file from which their paths lead. */
    static StudyFile read(Field fields, Path file, List<String> overrides, Path out) {
        Field root = fields.allowing(KEYS);
        RuleFile.listed(root, (name, rule) -> {});
        List<String> fixed = new ArrayList<>(assignments(root));
        fixed.addAll(overrides);
        List<Instance> instances = new ArrayList<>();
        for (Field pattern : list(root, "models")) {
            Path base = file.resolveSibling("");
            for (Path path : matches(base, pattern)) {
                Path relative = base.toAbsolutePath()
                        .normalize()
                        .relativize(path.toAbsolutePath().normalize());
                instances.add(new Instance(relative.toString().replace('\\', '/'), path, Map.of(), fixed));
            }
        }
        Map<String, String> generated = new LinkedHashMap<>();
        for (Field family : list(root, "families")) {
            for (Families.Member member : Families.generate(family)) {
                generated.putAll(member.files());
                instances.add(new Instance(
                        member.name(), out.resolve("instances").resolve(member.file()), member.varied(), fixed, true));
            }
        }
        if (instances.isEmpty() && list(root, "published").isEmpty()) {
            throw root.error(
                    "there is nothing to run. List model files under 'models', or random ones under 'families'.");
        }
        int seeds = root.find("seeds").map(field -> field.integer(1, MOST_RUNS)).orElse(1);
        double timeLimit = root.number("time_limit", Double.POSITIVE_INFINITY);
        if (timeLimit < 0) {
            throw root.get("time_limit").error(Text.exact(timeLimit) + " is negative. Give the seconds for each run.");
        }
        String name = root.find("name").map(Field::text).orElse(ModelFile.stem(file));
        List<Instance> varied = vary(instances.stream().distinct().toList(), root);
        return new StudyFile(
                name,
                varied,
                list(root, "methods"),
                seeds,
                timeLimit,
                terms(root),
                generated,
                list(root, "published"),
                new Legend(root.find("labels").map(Field::entries).orElse(Map.of()), varied),
                root);
    }

    /**
     * Returns a model's own rules and the study's, which go before those of the same name.
     *
     * @throws InputException if one of the study's does not fit a model that has parts
     */
    Map<String, SimpleRule> rules(ModelFile file) {
        Map<String, SimpleRule> rules = new LinkedHashMap<>(file.rules());
        if (root.find("rules").isPresent() && file.model().draft().ruleBook().isPresent()) {
            rules.putAll(RuleFile.listed(root, file.model()::check));
        }
        return rules;
    }

    private static Terms terms(Field root) {
        Optional<Field> budget = root.find("budget").map(field -> field.allowing(List.of("evaluations", "seconds")));
        OptionalLong evaluations = budget.flatMap(field -> field.find("evaluations")).stream()
                .mapToLong(field -> field.integer(1, Integer.MAX_VALUE))
                .findFirst();
        double seconds = budget.map(field -> field.number("seconds", Double.POSITIVE_INFINITY))
                .orElse(Double.POSITIVE_INFINITY);
        if (seconds <= 0) {
            throw root.get("budget")
                    .get("seconds")
                    .error(Text.exact(seconds) + " is not above 0. Give the processor time for each run.");
        }
        return Terms.equal(evaluations, seconds);
    }

    private static List<Field> list(Field root, String key) {
        return root.find(key).map(Field::oneOrMore).orElse(List.of());
    }

    /** Returns the fields under {@code set}, as {@code --set} takes them. */
    static List<String> assignments(Field parent) {
        return parent.find("set").stream()
                .flatMap(set -> set.entries().entrySet().stream())
                .map(field -> field.getKey() + "=" + Json.compact(plain(field.getValue())))
                .toList();
    }

    private static Object plain(Field field) {
        if (field.isMapping()) {
            Map<String, Object> entries = new LinkedHashMap<>();
            field.entries().forEach((key, value) -> entries.put(key, plain(value)));
            return entries;
        }
        return field.isList()
                ? Lists.map(field.items(), StudyFile::plain)
                : field.isEmpty() ? Optional.empty() : field.text();
    }

    private static List<Instance> vary(List<Instance> models, Field root) {
        List<Instance> instances = models;
        for (Map.Entry<String, Field> field :
                root.find("vary").map(Field::entries).orElse(Map.of()).entrySet()) {
            List<Field> listed = field.getValue().oneOrMore();
            List<Object> values =
                    listed.stream().map(StudyFile::plain).distinct().toList();
            if (values.isEmpty() || (long) instances.size() * values.size() > MOST_RUNS) {
                throw field.getValue()
                        .error("a list of " + values.size() + " makes "
                                + Text.count((long) instances.size() * values.size(), "model")
                                + ". A study takes from 1 to " + Text.count(MOST_RUNS, "run") + ".");
            }
            instances = Lists.flat(
                    instances, instance -> values.stream().map(value -> with(instance, field.getKey(), value)));
        }
        return instances;
    }

    private static Instance with(Instance instance, String path, Object value) {
        Map<String, String> varied = new LinkedHashMap<>(instance.varied());
        varied.put(
                path, value instanceof String text ? text : Json.compact(value).replace("\"", ""));
        List<String> overrides = Lists.concat(instance.overrides(), List.of(path + "=" + Json.compact(value)));
        return new Instance(instance.name(), instance.file(), varied, overrides, instance.drawn());
    }

    // The folders before the first wildcard are a plain path, and only what lies below them is searched.
    private static List<Path> matches(Path base, Field pattern) {
        try {
            Matcher glob =
                    Pattern.compile("((?:[^*?{\\[]*/)?)([^/]*[*?{\\[].*)").matcher(pattern.text());
            if (!glob.matches() || new File(base.toAbsolutePath().toFile(), pattern.text()).isFile()) {
                return List.of(base.resolve(pattern.text()));
            }
            Path folder = base.resolve(glob.group(1));
            PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob.group(2));
            try (Stream<Path> files = Files.walk(
                    folder, glob.group(2).contains("**") ? 20 : glob.group(2).split("/", -1).length)) {
                Predicate<Path> wanted = path -> Files.isRegularFile(path) && matcher.matches(folder.relativize(path));
                List<Path> found = files.filter(wanted).sorted().toList();
                if (found.isEmpty()) {
                    throw pattern.error(
                            Text.quote(pattern.text()) + " matches no file. Paths are relative to the study file.");
                }
                return found;
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException unusable) {
            throw pattern.error(Text.quote(pattern.text())
                    + " is not a path or pattern that can be searched. Paths are relative to the study file.");
        }
    }
}
