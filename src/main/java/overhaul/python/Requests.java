package overhaul.python;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.arena.Lanes;
import overhaul.cli.Main;
import overhaul.io.ModelFile;
import overhaul.io.YamlFile;
import overhaul.report.Report;
import overhaul.run.Run;

/** Everything that Python can ask. A request is a name, and then the values that its line here takes, in that order. */
final class Requests {
    private static final Object NOTHING = Optional.empty();

    private Requests() {}

    /** How a command line has failed. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        final int exit;

        Refusal(int exit, String message) {
            super(message);
            this.exit = exit;
        }
    }

    static Object answer(Call call, Arguments given) {
        String name = given.text();
        return switch (name) {
            case "text" -> YamlFile.text(given.path());
            case "read" ->
                new OpenModel(ModelFile.read(given.path(), given.text(), given.list(String.class))).describe();
            case "parse" ->
                new OpenModel(ModelFile.parse(given.text(), given.path().normalize(), given.list(String.class)))
                        .describe();
            case "command" -> command(call, given.list(String.class));
            case "study" -> OpenStudy.run(call, given);
            case "write" -> Shown.write(given);
            default -> about(given.next(Object.class), name, call, given);
        };
    }

    private static Object about(Object held, String name, Call call, Arguments given) {
        if (held instanceof Lanes lanes) {
            return lanes(lanes, name, given);
        } else if (held instanceof OpenFitting problem) {
            return name.equals("open") ? problem.open() : problem.errors(given.ints());
        } else if (held instanceof Optimum optimum) {
            return optimum(optimum, name, call.run(), given);
        }
        return model((OpenModel) held, name, call, given);
    }

    private static Object model(OpenModel model, String name, Call call, Arguments given) {
        return switch (name) {
            case "fields" -> model.file.json().get();
            case "check" -> model.check(given.path());
            case "solve" -> model.solve(given.text(), call.run(given.group())).describe();
            case "compare" -> model.compare(call.run(given.group())).describe();
            case "score rule" ->
                model.score(given.text(), call.run(given.group())).describe();
            case "score policy" ->
                model.score(call, given.next(Wire.Callback.class), call.run(given.group()))
                        .describe();
            case "fitting" -> new OpenFitting(model.fitting(call.run())).describe();
            case "estimate" ->
                model.estimate(given.text(), call.run(given.group())).describe();
            case "search" ->
                model.estimate(
                                OpenFitting.estimator(call, given.text(), given.next(Wire.Callback.class)),
                                call.run(given.group()))
                        .describe();
            case "forecast" -> model.forecast(given, call).describe();
            case "arena" -> ArenaArrays.describe(model.arena(call.run()));
            case "lanes" -> {
                Lanes lanes = new Lanes(model.environment(call.run()), given.count(), given.truth());
                yield List.of(lanes, lanes.columns);
            }
            case "numbers" -> ArenaArrays.numbers(model.arena(call.run()), given.list(String.class));
            case "mend" -> ArenaArrays.mend(model.arena(call.run()), given.doubles(), given.ints());
            case "masks" -> ArenaArrays.masks(model.arena(call.run()), given.doubles(), given.truth());
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Object optimum(Optimum optimum, String name, Run run, Arguments given) {
        return switch (name) {
            case "files" -> optimum.shown().files();
            case "actions" -> optimum.actions(given.doubles(), given.ints(), run);
            case "values" -> optimum.values(given.doubles(), given.ints(), run);
            case "costs" -> optimum.costs(given.doubles(), given.ints(), run);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Object lanes(Lanes lanes, String name, Arguments given) {
        switch (name) {
            case "seed" -> {
                lanes.seed(given.next(long[].class));
                return NOTHING;
            }
            case "start" -> lanes.start(given.doubles(), given.ints());
            case "advance" -> lanes.advance(given.next(byte[].class), given.ints());
            default -> throw new IllegalArgumentException(name);
        }
        return List.of(lanes.rows, lanes.masks);
    }

    private static Object command(Call call, List<String> arguments) {
        StringWriter message = new StringWriter();
        List<Report> reports = new ArrayList<>();
        int exit = Main.run(call.run().progress(), reports::add, new PrintWriter(message), arguments);
        if (exit != 0) {
            throw new Refusal(exit, message.toString());
        }
        return new Shown(reports.get(0), List.of(), Optional.empty()).describe();
    }
}
