package overhaul.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import overhaul.run.Fields;
import overhaul.run.Lists;

/**
 * All that is said of an answer: its summary, its JSON fields, its warnings, its sections and its files. Features write
 * to a page and join pages. Only a report takes the content out, so no figure is ever read back from words or fields.
 */
public final class Page {

    /**
     * A finished page.
     *
     * @param tables to write as CSV, by file name
     * @param texts further files, by name
     */
    public record Content(
            Document document,
            Map<String, Object> fields,
            Map<String, PolicyTable> tables,
            Map<String, String> texts) {}

    /** The version of the JSON results. */
    public static final int FORMAT = 1;

    private final List<Fact> summary = new ArrayList<>();
    private final Fields fields = new Fields();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, PolicyTable> tables = new LinkedHashMap<>();
    private final Map<String, String> texts = new LinkedHashMap<>();

    /** Adds an item that leads the summary. An empty label continues the item above. */
    public Page say(String label, String text) {
        return say(new Fact(label, text));
    }

    /** The same, with a line for each of some sentences, of which there may be none. */
    public Page say(String label, List<String> sentences) {
        return say(Fact.item(label, sentences, Fact.Rank.LEAD));
    }

    public Page say(Fact fact) {
        return say(List.of(fact));
    }

    public Page say(List<Fact> facts) {
        summary.addAll(facts);
        return this;
    }

    /** Adds an item that leads if the first screen has room for it. */
    public Page ifRoom(String label, String text) {
        return say(new Fact(label, text, Fact.Rank.IF_ROOM));
    }

    /** Adds an item that goes below the lead. */
    public Page detail(String label, String text) {
        return say(new Fact(label, text, Fact.Rank.DETAIL));
    }

    public Page detail(String label, List<String> sentences) {
        return say(Fact.item(label, sentences, Fact.Rank.DETAIL));
    }

    /** Adds a JSON field: a number, a text, a list, a map, an optional one of those, or a page that stands as a whole result. */
    public Page field(String name, Object value) {
        fields.put(name, value);
        return this;
    }

    public Page fields(Map<String, ?> more) {
        fields.putAll(more);
        return this;
    }

    public Page warn(String warning) {
        return warn(List.of(warning));
    }

    public Page warn(Collection<String> more) {
        warnings.addAll(more);
        return this;
    }

    public Page section(String title, Block... blocks) {
        return section(new Section(title, blocks));
    }

    public Page section(Section section) {
        return sections(List.of(section));
    }

    public Page sections(List<Section> more) {
        sections.addAll(more);
        return this;
    }

    public Page table(String file, PolicyTable table) {
        tables.put(file, table);
        return this;
    }

    public Page text(String file, String content) {
        texts.put(file, content);
        return this;
    }

    /** Adds all of another page. */
    public Page add(Page other) {
        return join(other, other.summary).fields(other.fields);
    }

    private Page join(Page other, List<Fact> facts) {
        tables.putAll(other.tables);
        texts.putAll(other.texts);
        return say(facts).warn(other.warnings).sections(other.sections);
    }

    /** Adds another page, whose fields go under one name. */
    public Page nest(String name, Page other) {
        return join(other, other.summary).field(name, new Fields().and(other.fields));
    }

    /** Adds another page, whose summary goes straight after the first item of this one. */
    public Page second(Page other) {
        Predicate<Fact> continues = fact -> fact.label().isEmpty();
        int end = 1 + (int) summary.stream().skip(1).takeWhile(continues).count();
        summary.addAll(Math.min(end, summary.size()), other.summary);
        return join(other, List.of()).fields(other.fields);
    }

    /** Returns this with another page, whose summary goes among the details, under other labels and without what is said already. */
    public Page below(Page other, Map<String, String> labels) {
        Set<String> said = Set.copyOf(Lists.map(summary, Fact::text));
        List<Fact> rest = Lists.filter(other.summary, fact -> !said.contains(fact.text()));
        Page both = new Page();
        both.tables.putAll(other.tables);
        both.texts.putAll(other.texts);
        List<Fact> details = Lists.map(
                rest,
                fact -> new Fact(
                        labels.getOrDefault(fact.label(), fact.label()), fact.text(), Fact.Rank.DETAIL, fact.table()));
        return both.add(this).join(other, details).fields(other.fields);
    }

    /** Returns a copy without its fields. */
    public Page withoutFields() {
        return new Page().join(this, summary);
    }
    /** Returns a copy without some of its tables. */
    public Page withoutTables(Collection<String> files) {
        Page copy = new Page().add(this);
        copy.tables.keySet().removeAll(files);
        return copy;
    }

    /** Turns its summary into its first section, after an introduction. */
    public Page fold(String title, String introduction) {
        List<Block> lines = Lists.map(
                summary, fact -> new Paragraph((fact.label().isEmpty() ? "" : fact.label() + ": ") + fact.text()));
        sections.add(0, new Section(title, Lists.concat(List.of(new Paragraph(introduction)), lines)));
        summary.clear();
        return this;
    }

    /** Takes a table out, and has the summary and the warnings point to another place for it. */
    public Page redirect(String file, String place) {
        UnaryOperator<String> pointed = text -> text.replace(" " + file, " " + place);
        List<String> before = List.copyOf(warnings);
        tables.remove(file);
        summary.replaceAll(fact -> new Fact(fact.label(), pointed.apply(fact.text()), fact.rank(), fact.table()));
        warnings.clear();
        return warn(Lists.map(before, pointed));
    }

    /** Returns its warnings, which go wherever its answer goes. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns its fields as a whole result. */
    Map<String, Object> result() {
        return Fields.of("format", FORMAT).and(fields).and("warnings", warnings());
    }

    /** Returns its lead and its warnings as a terminal shows them. */
    public String preview() {
        return TerminalText.of(Lists.concat(
                new Document("", summary, List.of(), List.of()).lead(),
                Fact.item("Warning", warnings(), Fact.Rank.LEAD)));
    }

    public Content content(String title) {
        return new Content(new Document(title, summary, warnings(), sections), fields, tables, texts);
    }
}
