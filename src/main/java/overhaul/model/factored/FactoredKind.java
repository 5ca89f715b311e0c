package overhaul.model.factored;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.model.Cap;
import overhaul.model.CappedModel;
import overhaul.model.CapsReader;
import overhaul.model.Kind;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.factored.compiler.Period;
import overhaul.model.factored.script.Line;
import overhaul.model.factored.script.Parser;
import overhaul.model.factored.script.Script;
import overhaul.model.factored.script.Span;
import overhaul.model.factored.script.Statement;
import overhaul.model.factored.script.Vocabulary;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.solver.Method;

/** Reads {@code kind: factored}. */
public final class FactoredKind extends Kind {
    private static final String TUNE = "tune";

    public FactoredKind() {
        super("factored", "period", "criterion discount horizon parameters variables decide drift strategies caps");
    }

    @Override
    public Model read(Field root, Labels labels, Sources sources) {
        Criterion criterion = horizonOrCriterion(root);
        Declarations declared = new Declarations(root);
        Vocabulary names = declared.names;
        List<Statement> decide = statements(root, "decide", names);
        List<Statement> drift = statements(root, "drift", names);
        if (decide.isEmpty() && drift.isEmpty()) {
            throw root.error("nothing happens in a period. Add statements under 'decide: |' and 'drift: |'.");
        }
        names.check();
        List<Heuristic> strategies = Lists.map(
                Declarations.entries(root, "strategies").entrySet(),
                each -> strategy(each.getKey(), each.getValue(), declared));
        Script script = new Script(
                names.names(), declared.parameters, declared.variables, decide, drift, names.measures(), Map.of());
        FactoredModel model = new FactoredModel(labels, Period.of(script), criterion, strategies);
        strategies.forEach(strategy -> strategy.on(script, strategy.lowest()));
        List<Cap> caps = Lists.map(
                CapsReader.limits(root).entrySet(),
                cap -> Cap.on(cap.getKey(), cap.getValue().number()));
        return caps.isEmpty() ? model : root.build(() -> new CappedModel(model, caps));
    }

    private static List<Statement> statements(Field root, String key, Vocabulary names) {
        return root.find(key)
                .map(field -> {
                    if (field.isList() || field.isMapping()) {
                        throw field.error("the statements must be one text. Write '" + key
                                + ": |', and indent them on the lines below.");
                    }
                    return Parser.statements(field.text(), field::placeOfLine, names, key.equals("decide"));
                })
                .orElse(List.of());
    }

    private static Heuristic strategy(String name, Field field, Declarations declared) {
        List<String> taken = Lists.concat(
                Lists.map(List.of(Method.values()), Method::label),
                List.of(SimulatedAnswer.METHOD, CappedModel.COLUMN_GENERATION));
        if (taken.contains(name)) {
            throw field.error(
                    Text.quote(name) + " is the name of one of Overhaul's methods. Give the strategy another.");
        }
        Map<String, Field> further = Declarations.entries(field, TUNE);
        List<Span> ranges = Lists.map(further.values(), declared::range);
        Map<Integer, Span> tune = new LinkedHashMap<>();
        further.forEach((key, range) ->
                tune.put(declared.names.declare(key, new Line(range.place(), key), true), ranges.get(tune.size())));
        Map<Integer, Script.Rule> rules = new HashMap<>();
        field.entries().forEach((key, value) -> {
            if (!key.equals(TUNE)) {
                int chosen = declared.names.choice(key, new Line(value.place(), key));
                rules.put(
                        chosen,
                        new Script.Rule(
                                Declarations.line(value), Parser.expression(Declarations.line(value), declared.names)));
            }
        });
        declared.names.check();
        further.keySet().forEach(declared.names::forget);
        return new Heuristic(name, rules, tune);
    }
}
