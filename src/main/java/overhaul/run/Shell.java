package overhaul.run;

import java.util.List;

/** Writes words so that a POSIX shell reads them back as they are. */
public final class Shell {
    private Shell() {}

    public static String quote(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    /** Returns a command line in which only the words that need quotes have them. */
    public static String line(List<String> words) {
        return String.join(" ", Lists.map(words, word -> word.matches("[\\w@%+=:,./-]+") ? word : quote(word)));
    }
}
