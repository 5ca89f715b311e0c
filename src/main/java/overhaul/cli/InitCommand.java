package overhaul.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Supplier;
import overhaul.io.DraftModel;
import overhaul.io.ModelFile;
import overhaul.model.Kind;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "init",
        description = "Print a commented starter model that solves as it stands, or a model for a table of yours.",
        footer = "  overhaul init wear > my-gears.yaml")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class InitCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "KIND",
            completionCandidates = KindNames.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    Optional<String> kind = Optional.empty();

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "Lives, a log or ratings, for a model that lacks only its costs.")
    Optional<Path> from = Optional.empty();

    @Mixin
    TableFlags table;

    @Mixin
    TableFlags.Choices choices;

    @Mixin
    LogFlags log;

    @Override
    public void run() {
        if (kind.isPresent() == from.isPresent()) {
            throw new CommandLine.ParameterException(
                    spec.commandLine(), "Give either a KIND or --from FILE, whose table shows the kind.");
        }
        Supplier<String> draft = () -> DraftModel.of(from.orElseThrow(), TableFlags.of(spec));
        spec.commandLine().getOut().print(kind.map(ModelFile::starter).orElseGet(draft));
    }

    static final class KindNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Kind.names().iterator();
        }
    }
}
