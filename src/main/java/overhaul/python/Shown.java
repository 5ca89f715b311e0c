package overhaul.python;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.Overhaul;
import overhaul.io.OutputFolder;
import overhaul.report.HtmlPage;
import overhaul.report.Report;
import overhaul.run.Lists;

/**
 * A report as the texts that Python keeps, so that a result needs no process behind it.
 *
 * @param inputs the files that were read, which no output may replace
 * @param owner what a folder knows the model by, if it is in no file
 */
record Shown(Report report, List<Path> inputs, Optional<String> owner) {
    /** Returns its JSON, its summary, and what a notebook shows. */
    List<String> views() {
        return List.of(report.json(), report.text(), HtmlPage.fragment(report.document()));
    }

    /** Returns what {@link #write} takes after the folder. */
    List<Object> files() {
        Map<String, OutputFolder.Content> files =
                report.withPolicyRows(Overhaul.MANY_STATES).files(HtmlPage::withoutLibrary);
        return List.of(
                Lists.map(inputs, input -> input.toAbsolutePath().toString()),
                owner,
                files.keySet(),
                Lists.map(files.values(), Shown::text));
    }

    List<Object> describe() {
        return List.of(views(), files());
    }

    private static String text(OutputFolder.Content content) {
        try (StringWriter text = new StringWriter()) {
            content.writeTo(text);
            return text.toString();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Writes a result's files into a folder, and returns their names. */
    static List<String> write(Arguments given) {
        OutputFolder folder = new OutputFolder(given.path(), Lists.map(given.list(String.class), Arguments::path))
                .forModel(given.optional(String.class));
        List<String> names = given.list(String.class);
        List<String> texts = given.list(String.class);
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            String text = names.get(i).equals(Report.PAGE) ? HtmlPage.withLibrary(texts.get(i)) : texts.get(i);
            files.put(names.get(i), OutputFolder.Content.of(text));
        }
        folder.write(files);
        return names;
    }
}
