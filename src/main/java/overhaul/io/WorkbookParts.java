package overhaul.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import overhaul.input.InputException;
import overhaul.run.Lists;

/**
 * The parts of an xlsx archive (ECMA-376), found through its relationships. Elements are known by their local names, so
 * the Strict form reads as the usual one does.
 */
final class WorkbookParts {
    private static final long MOST_EXPANDED_MEGABYTES = 800;

    /** Sheets are streamed, but the other parts are held in memory. */
    private static final long MOST_HELD_MEGABYTES = 60;

    /**
     * The parser's limits, whose defaults are tighter in newer JDKs. With no DTD there are only the five entities of XML itself, which
     * cannot expand, so 0 lifts the limits on those.
     */
    private static final Map<String, Integer> XML_LIMITS = Map.of(
            "totalEntitySizeLimit",
            0,
            "maxGeneralEntitySizeLimit",
            0,
            "entityExpansionLimit",
            0,
            "entityReplacementLimit",
            0,
            "elementAttributeLimit",
            10_000,
            "maxElementDepth",
            1000,
            "maxXMLNameLimit",
            1000);

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A worksheet, with the name of its part. */
    record Tab(String name, String part, boolean visible) {}

    /** Is shown each element at its start, and returns whether to go on. */
    @FunctionalInterface
    interface Visitor {
        boolean visit(XMLStreamReader xml) throws XMLStreamException;
    }

    private record Link(String type, String target) {}

    final List<Tab> tabs = new ArrayList<>();
    final List<String> strings = new ArrayList<>();

    /** The format of each cell style. */
    final List<CellFormat> formats = new ArrayList<>();

    boolean countsFrom1904;

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    WorkbookParts(Path file, ZipFile zip) throws IOException, XMLStreamException {
        this.zip = zip;
        zip.stream().forEach(entry -> entries.put(entry.getName().replace('\\', '/'), entry));
        requireModestExpansion(file);
        String book = target(links(""), "/officeDocument").orElse("xl/workbook.xml");
        Map<String, Link> links = links(book);
        scan(book, xml -> {
            if (xml.getLocalName().equals("workbookPr")) {
                countsFrom1904 = isTrue(attribute(xml, "date1904"));
            }
            Link link = xml.getLocalName().equals("sheet") ? links.get(attribute(xml, "id")) : null;
            if (link != null && link.type().endsWith("/worksheet")) {
                boolean visible = List.of("", "visible").contains(attribute(xml, "state"));
                tabs.add(new Tab(unescape(attribute(xml, "name")), link.target(), visible));
            }
            return true;
        });
        if (tabs.isEmpty()) {
            throw new IOException("The archive has no worksheet.");
        }
        scan(
                target(links, "/sharedStrings").orElse(""),
                xml -> !xml.getLocalName().equals("si") || strings.add(richText(xml)));
        readStyles(target(links, "/styles").orElse(""));
    }

    // By inflating, since the sizes that an archive declares may be wrong.
    private void requireModestExpansion(Path file) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        long held = 0;
        for (ZipEntry entry : Lists.filter(entries.values(), WorkbookParts::isXml)) {
            boolean streamed = entry.getName().matches("xl/(worksheets/|pivotCache/|calcChain).*");
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    total += read;
                    held += streamed ? 0 : read;
                    if (total > MOST_EXPANDED_MEGABYTES << 20 || held > MOST_HELD_MEGABYTES << 20) {
                        throw new InputException(
                                file.toString(),
                                "the workbook expands past the limit of " + MOST_EXPANDED_MEGABYTES + " MB, or "
                                        + MOST_HELD_MEGABYTES
                                        + " MB outside its sheets. Save the one sheet that is needed as CSV.");
                    }
                }
            }
        }
    }

    private static boolean isXml(ZipEntry entry) {
        return entry.getName().matches("(?i).*\\.(xml|rels)");
    }

    private Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new LinkedHashMap<>();
        scan(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            String target = attribute(xml, "Target");
            String whole = target.startsWith("/")
                    ? target.substring(1)
                    : (folder + target).replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "");
            links.put(attribute(xml, "Id"), new Link(attribute(xml, "Type"), whole));
            return true;
        });
        return links;
    }

    private static Optional<String> target(Map<String, Link> links, String type) {
        Predicate<WorkbookParts.Link> ofType = link -> link.type().endsWith(type);
        return links.values().stream().filter(ofType).map(Link::target).findFirst();
    }

    // Formats also stand in the styles of conditions and in the named styles, which no cell refers to by number.
    private void readStyles(String part) throws IOException, XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        boolean[] ofCells = {false};
        scan(part, xml -> {
            switch (xml.getLocalName()) {
                case "numFmt" -> codes.putIfAbsent(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
                case "cellXfs", "cellStyleXfs" ->
                    ofCells[0] = xml.getLocalName().equals("cellXfs");
                case "xf" -> {
                    String id = attribute(xml, "numFmtId");
                    if (ofCells[0]) {
                        formats.add(
                                codes.containsKey(id)
                                        ? CellFormat.of(codes.get(id))
                                        : CellFormat.builtIn(id.isEmpty() ? 0 : Integer.parseInt(id)));
                    }
                }
                default -> {}
            }
            return true;
        });
    }

    /** Visits a part's elements, if the archive has that part. Extensions reuse their names, so other namespaces are passed over. */
    void scan(String part, Visitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = entries.get(part);
        if (entry == null || !isXml(entry)) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XML_LIMITS.forEach((name, limit) -> factory.setProperty("jdk.xml." + name, limit.toString()));
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            String own = null;
            boolean going = true;
            while (going && xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    String namespace = Objects.requireNonNullElse(xml.getNamespaceURI(), "");
                    own = own == null ? namespace : own;
                    going = !namespace.equals(own) || visitor.visit(xml);
                }
            }
        }
    }

    /** Returns an attribute in any namespace, or an empty text. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static boolean isTrue(String flag) {
        return flag.equals("1") || flag.equalsIgnoreCase("true");
    }

    /** Reads the runs of text up to the end of this element, without the guides to their pronunciation. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String own = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean guide = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(own)) {
            if (xml.hasName() && xml.getLocalName().equals("rPh")) {
                guide = xml.isStartElement();
            } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !guide) {
                text.append(xml.getElementText());
            }
        }
        return unescape(text.toString());
    }

    /** Restores the characters that XML cannot hold, such as {@code _x000D_}. */
    static String unescape(String text) {
        Function<MatchResult, String> unescape =
                code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)));
        return !text.contains("_x") ? text : ESCAPE.matcher(text).replaceAll(unescape);
    }
}
