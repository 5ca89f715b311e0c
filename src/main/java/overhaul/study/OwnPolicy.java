package overhaul.study;

import java.nio.file.Path;
import overhaul.compare.OutsidePolicy;
import overhaul.io.ModelFile;
import overhaul.io.PolicyProgram;
import overhaul.model.Model;
import overhaul.run.InvalidValueException;
import overhaul.run.Require;
import overhaul.run.Settings;
import overhaul.run.Text;

/**
 * A policy of your own, as a method of a study. It runs on every model that has states.
 *
 * @param name what the tables call it
 * @param version a stored run is reused only if this is the same; with an empty text, none ever is
 * @param factory makes the policy for each model
 * @param replyLimit the seconds that it may take to be made, and over each answer; above 0
 * @param parallel whether the policies of several models may be made and asked at the same time
 */
public record OwnPolicy(String name, String version, Learner factory, double replyLimit, boolean parallel)
        implements Entrant {
    private static final double USUAL_REPLY_LIMIT = 30;

    /** Makes a policy. One that is {@link AutoCloseable} is closed after its run. */
    @FunctionalInterface
    public interface Factory {
        /** Takes the model's file, with this instance's settings, and the form of the model on which the policy is scored. */
        OutsidePolicy create(ModelFile file, Model model);
    }

    /** Makes a policy from a seed too. It is asked once for each of a study's seeds. */
    @FunctionalInterface
    public interface Learner {
        OutsidePolicy create(ModelFile file, Model model, long seed);
    }

    /** Checks each value. */
    public OwnPolicy {
        if (name.isBlank()) {
            throw new InvalidValueException("name", Text.quote(name), "is empty", "Give the policy a name.");
        }
        Require.positive("reply-limit", replyLimit);
    }

    /** Describes a policy that is made for one model at a time, has 30 seconds for an answer, and is run afresh each time. */
    public static OwnPolicy of(String name, Factory factory) {
        return seeded(name, (file, model, seed) -> factory.create(file, model));
    }

    /** The same for one that is trained, or is otherwise random. */
    public static OwnPolicy seeded(String name, Learner learner) {
        return new OwnPolicy(name, "", learner, USUAL_REPLY_LIMIT, false);
    }

    /** Describes a program that runs in a folder. Its version is the command and the content of each file that this names, apart from redirected output. */
    public static OwnPolicy command(String name, String command, Path folder, double replyLimit) {

        Learner start = (file, model, seed) -> new PolicyProgram(
                command,
                folder,
                file.json().get(),
                replyLimit,
                Settings.defaults().withSeed(seed));
        return new OwnPolicy(name, CommandVersion.of(command, folder), start, replyLimit, true);
    }

    /** Returns this with a version, so that a study can resume its runs. */
    public OwnPolicy withVersion(String value) {
        return new OwnPolicy(name, value, factory, replyLimit, parallel);
    }
}
