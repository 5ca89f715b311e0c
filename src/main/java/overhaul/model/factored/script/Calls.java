package overhaul.model.factored.script;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** The functions of the language, as a line may call them. There are no others, so a model can only compute. */
record Calls(Line line, boolean draws) {
    Expr call(String name, List<Expr> arguments) {
        Optional<Expr> known = named(Reduction.values(), name)
                .map(reduction -> reduce(reduction, arguments))
                .or(() -> named(Law.values(), name).map(law -> draw(law, arguments)))
                .or(() -> Lists.first(Operator.FUNCTIONS, each -> each.symbol.equals(name))
                        .map(function -> new Expr.Apply(function, only(name, arguments), Expr.ZERO)));
        return known.orElseGet(() -> switch (name) {
            case "len" -> new Expr.Length(only(name, arguments));
            case "range" -> range(arguments);
            case "choose" ->
                throw line.error(
                        "choose must stand alone, in 'decide'. Write 'name = choose(low, high)' there, and use that name.");
            case "pay", "record" -> throw line.error(name + " gives no value. Put it on a line of its own.");
            default ->
                throw line.error(
                        Text.quote(name) + " is not one of the language's functions. " + Names.suggest(name, all()));
        });
    }

    private static <E extends Enum<E>> Optional<E> named(E[] constants, String name) {
        return Lists.first(List.of(constants), each -> Text.label(each).equals(name));
    }

    private static List<String> all() {
        Stream<String> functions = Stream.<List<? extends Enum<?>>>of(
                        List.of(Reduction.values()), Operator.FUNCTIONS, List.of(Law.values()))
                .flatMap(List::stream)
                .map(Text::label);
        return Lists.concat(functions.toList(), List.of("len", "range", "choose", "pay", "record"));
    }

    void require(String name, List<Expr> arguments, List<String> wanted) {
        if (arguments.size() != wanted.size()) {
            throw line.error(name + " gets " + Text.count(arguments.size(), "argument") + ". Write " + name + "("
                    + String.join(", ", wanted) + ").");
        }
    }

    private Expr only(String name, List<Expr> arguments) {
        require(name, arguments, List.of("x"));
        return arguments.get(0);
    }

    private Expr reduce(Reduction reduction, List<Expr> arguments) {
        boolean spread = arguments.size() > 1 && (reduction == Reduction.MIN || reduction == Reduction.MAX);
        if (spread && arguments.size() == 2) {
            return new Expr.Apply(reduction.operator, arguments.get(0), arguments.get(1));
        }
        return new Expr.Reduce(reduction, spread ? new Expr.Items(arguments) : only(Text.label(reduction), arguments));
    }

    private Expr draw(Law law, List<Expr> arguments) {
        if (!draws) {
            throw line.error(
                    Text.label(law)
                            + " draws, and only 'drift' may. Move the draw there, and keep its outcome in a variable if a decision must see it.");
        }
        require(Text.label(law), arguments, law.arguments());
        return new Expr.Draw(law, law == Law.DRAW ? arguments.get(0) : new Expr.Items(arguments));
    }

    private Expr range(List<Expr> arguments) {
        if (arguments.size() == 1) {
            return new Expr.Range(Expr.ZERO, arguments.get(0), new Expr.Constant(1));
        }
        List<Expr> all = arguments.size() == 2 ? Lists.concat(arguments, List.of(new Expr.Constant(1))) : arguments;
        require("range", all, List.of("from", "to", "step"));
        return new Expr.Range(all.get(0), all.get(1), all.get(2));
    }
}
