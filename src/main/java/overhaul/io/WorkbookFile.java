package overhaul.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.Sheet;
import overhaul.input.TableOptions;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** Reads a table from an xlsx workbook: from the named sheet, or else from the one that has the header. */
final class WorkbookFile {
    private final Path file;
    private final TableOptions options;
    private final WorkbookParts parts;

    private WorkbookFile(Path file, TableOptions options, WorkbookParts parts) {
        this.file = file;
        this.options = options;
        this.parts = parts;
    }

    static Sheet read(Path file, Header header, TableOptions options) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            WorkbookParts parts = new WorkbookParts(file, zip);
            SheetReader reader = SheetReader.read(
                    file, parts, new WorkbookFile(file, options, parts).choose(header), options, Integer.MAX_VALUE);
            if (!reader.hiddenRows.isEmpty() && options.one("hidden_rows").isEmpty()) {
                String question = "this row is hidden; the sheet has "
                        + Text.count(reader.hiddenRows.size(), "hidden row")
                        + ". Do they count? Answer with " + options.spell("hidden_rows") + ".";
                throw new InputException(file + ":" + reader.hiddenRows.get(0), question)
                        .or(options.answer("they count", "hidden_rows", "read"))
                        .or(options.answer("they do not", "hidden_rows", "skip"));
            }
            return reader.sheet;
        } catch (InputException refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            throw new InputException(
                    file.toString(),
                    "this is not an xlsx workbook that can be read. Save it again as xlsx, or as CSV.");
        }
    }

    private WorkbookParts.Tab choose(Header header) throws IOException, XMLStreamException {
        if (options.one("sheet").isPresent()) {
            String name = options.one("sheet").get();
            List<String> names = Lists.map(parts.tabs, WorkbookParts.Tab::name);
            if (!names.contains(name)) {
                throw new InputException(
                        file.toString(), "there is no sheet " + Text.quote(name) + ". " + Names.suggest(name, names));
            }
            return parts.tabs.get(names.indexOf(name));
        }
        List<WorkbookParts.Tab> named = fitting(header.strict());
        List<WorkbookParts.Tab> fitting = named.isEmpty() ? fitting(header) : named;
        if (fitting.size() > 1) {
            String question = "the sheets " + Text.list(Lists.map(fitting, tab -> Text.quote(tab.name())), "and")
                    + " each hold such a table. Choose one with " + options.spell("sheet") + ".";
            InputException refusal = new InputException(file.toString(), question);
            fitting.forEach(tab -> refusal.or(
                    options.answer("the table is on " + Text.quote(tab.name()), "sheet", List.of(tab.name()))));
            throw refusal;
        }
        return (fitting.isEmpty() ? parts.tabs : fitting).get(0);
    }

    private List<WorkbookParts.Tab> fitting(Header header) throws IOException, XMLStreamException {
        List<WorkbookParts.Tab> fitting = new ArrayList<>();
        for (WorkbookParts.Tab tab : parts.tabs) {
            if (tab.visible()
                    && header.locate(SheetReader.read(file, parts, tab, options, Header.ROWS_SEARCHED).sheet, options)
                            .isPresent()) {
                fitting.add(tab);
            }
        }
        return fitting;
    }
}
