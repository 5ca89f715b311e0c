package overhaul.cli;

import java.util.Iterator;
import overhaul.internal.kind.Kinds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "init",
        description = "Print a commented starter model that solves as it stands.",
        footer = "  overhaul init wear > my-gears.yaml")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class InitCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "KIND",
            completionCandidates = KindNames.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    String kind;

    @Override
    public void run() {
        spec.commandLine().getOut().print(Kinds.starter(kind));
    }

    static final class KindNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Kinds.names().iterator();
        }
    }
}
