package overhaul.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import overhaul.document.Json;
import overhaul.input.Field;
import overhaul.input.InputException;
import overhaul.run.Fields;
import overhaul.run.Lists;

/**
 * What the last run wrote into a folder, and for which model. It holds only digests, so it shows no path. A model is
 * the same if it lies at the same place from the folder, or if it and its tables have the same bytes.
 *
 * @param files the digest of each file, by its name
 */
public record FolderRecord(String place, String content, Map<String, String> files) {
    /** Returns the record of a run that has written nothing yet. The first input is its model, unless that has a name and no file. */
    public static FolderRecord of(Path folder, List<Path> inputs, Optional<String> name) throws IOException {
        List<Path> regular = Lists.filter(inputs, Files::isRegularFile);
        StringBuilder content = new StringBuilder(name.orElse(""));
        for (Path input : regular) {
            content.append(digest(input));
        }
        String place = name.isPresent() || inputs.isEmpty() ? name.orElse("") : placeOf(inputs.get(0), folder);
        return new FolderRecord(digest(place), digest(content.toString()), Map.of());
    }

    private static String placeOf(Path model, Path folder) throws IOException {
        Path from = folder.toFile().getCanonicalFile().toPath();
        Path to = model.toFile().getCanonicalFile().toPath();
        return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to).toString();
    }

    /** Reads one, unless it is missing or damaged. */
    public static Optional<FolderRecord> read(Path file) {
        try {
            Field root = YamlFile.read(file);
            Map<String, String> files = new TreeMap<>();
            root.get("files").entries().forEach((name, digest) -> files.put(name, digest.text()));
            return Optional.of(new FolderRecord(
                    root.get("place").text(), root.get("content").text(), files));
        } catch (InputException absent) {
            return Optional.empty();
        }
    }

    public String json() {
        return Json.pretty(
                Fields.of("about", "Overhaul notes here what its last run wrote, so that the next replaces only that.")
                        .and("place", place)
                        .and("content", content)
                        .and("files", new TreeMap<>(files)));
    }

    public boolean sameModelAs(FolderRecord other) {
        return place.equals(other.place) || content.equals(other.content);
    }

    public FolderRecord with(Map<String, String> written) {
        return new FolderRecord(place, content, written);
    }

    /** Returns the names of its files that lie in a folder just as they were written. */
    public List<String> untouchedIn(Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, String> each : files.entrySet()) {
            Path file = folder.resolve(each.getKey());
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    && file.toRealPath().startsWith(folder.toRealPath())
                    && digest(file).equals(each.getValue())) {
                names.add(each.getKey());
            }
        }
        return names;
    }

    public static String digest(Path file) throws IOException {
        try (DigestInputStream bytes = new DigestInputStream(Files.newInputStream(file), sha256())) {
            bytes.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(bytes.getMessageDigest().digest());
        }
    }

    public static String digest(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
