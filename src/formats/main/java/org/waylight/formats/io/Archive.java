package org.waylight.formats.io;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Units;

/**
 * A zip file or a spreadsheet, unpacked into a temporary folder for as long as it is open. A member gets a flat name
 * made of safe characters, so no path in the archive is ever followed. Each sheet becomes a CSV file.
 */
public final class Archive implements AutoCloseable {
    /** What to open, the likeliest first. */
    private static final List<String> WANTED = List.of(
            ".*\\.shp",
            ".*\\.gpkg",
            ".*\\.(pbf|osm|graphml|gr|cedge)(\\.\\w+)?",
            ".*\\.(geo)?json",
            ".*edges?\\.csv",
            ".*\\.(csv|tsv)",
            ".*\\.(txt|xml)");

    private final Path folder = Files.createTempDirectory("waylight-");
    private final List<Path> members = new ArrayList<>();
    private boolean isSpreadsheet;

    private Archive() throws IOException {}

    /** Reads a member as a file. */
    public interface Reader<T> {
        /** Reads one member; {@code layers} names all that could have been chosen, and is empty outside an archive. */
        T read(Path file, List<String> layers);
    }

    /**
     * Hands the reader the file itself, or else its member of some name. With no name there must be only one likely
     * member, unless the first will do.
     */
    public static <T> T read(
            Path file, Optional<String> layer, boolean firstWillDo, Consumer<String> warn, Reader<T> reader) {
        if (!InputFile.read(
                file, Progress.SILENT, bytes -> Arrays.equals(InputFile.peek(bytes, 4), new byte[] {'P', 'K', 3, 4}))) {
            return reader.read(file, List.of());
        }
        try (Archive archive = new Archive()) {
            try {
                archive.unpack(file);
                List<Path> likely = archive.likely();
                Path chosen = archive.choose(likely, layer, firstWillDo, warn);
                return reader.read(
                        chosen,
                        likely.size() == 1
                                ? List.of()
                                : likely.stream().map(Archive::stem).toList());
            } catch (InputException bad) {
                throw new InputException(
                        file + ": " + String.valueOf(bad.getMessage()).replace(archive.folder + File.separator, ""),
                        bad);
            }
        } catch (IOException failure) {
            throw new InputException(file + ": " + InputFile.describe(failure), failure);
        }
    }

    /** The error for a choice of layer that is missing or wrong. */
    public static InputException chooseAmong(Optional<String> given, List<String> layers) {
        return new InputException(
                given.map(name -> "it has no layer \"" + name + "\"").orElse("it has several layers")
                        + "; give one of these as the layer: " + String.join(", ", layers));
    }

    private List<Path> likely() {
        return isSpreadsheet
                ? members
                : WANTED.stream()
                        .map(pattern -> members.stream()
                                .filter(member ->
                                        String.valueOf(member.getFileName()).matches("(?i)" + pattern))
                                .toList())
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(List.of());
    }

    private Path choose(List<Path> likely, Optional<String> layer, boolean firstWillDo, Consumer<String> warn) {
        if (likely.isEmpty()) {
            throw new InputException("this archive holds no map and no table");
        }
        Optional<Path> named = likely.stream()
                .filter(member -> stem(member).equalsIgnoreCase(safe(layer.orElse(""))))
                .findFirst();
        if (named.isEmpty() && likely.size() > 1 && (layer.isPresent() || !(firstWillDo || isSpreadsheet))) {
            throw chooseAmong(layer, likely.stream().map(Archive::stem).toList());
        }
        if (named.isEmpty() && likely.size() > 1) {
            warn.accept("Read the first of " + likely.size() + " sheets, \"" + stem(likely.get(0))
                    + "\"; the layer option picks another.");
        }
        return named.orElse(likely.get(0));
    }

    private void unpack(Path file) throws IOException {
        boolean hasStyles;
        // Names that are not marked as UTF-8 may be in any code page, and this one refuses no byte.
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > FileLimits.MOST_MEMBERS) {
                throw new InputException(
                        "it holds more than the limit of " + Units.count(FileLimits.MOST_MEMBERS, "file"));
            }
            isSpreadsheet = zip.getEntry("xl/workbook.xml") != null;
            hasStyles = zip.getEntry("xl/styles.xml") != null;
            long total = 0;
            for (ZipEntry entry : zip.stream()
                    .filter(each -> !each.isDirectory() && !each.getName().contains("__MACOSX"))
                    .toList()) {
                try (InputStream bytes = FileLimits.watching(zip.getInputStream(entry), Files.size(file));
                        OutputStream out = isSpreadsheet
                                ? OutputStream.nullOutputStream()
                                : Files.newOutputStream(add(entry.getName()))) {
                    total += bytes.transferTo(out);
                    FileLimits.requireSize(Files.size(file), total);
                }
            }
        } catch (IllegalArgumentException badName) {
            throw new InputException("the archive is damaged", badName);
        }
        if (isSpreadsheet) {
            Spreadsheet.toCsv(file, hasStyles, sheet -> add(sheet + ".csv"));
        }
    }

    /** Its own name if that is free, and else with its folders' names before it. */
    private Path add(String name) {
        Path member = folder.resolve(safe(name.replaceFirst(".*[/\\\\]", "")));
        member = members.contains(member) ? folder.resolve(safe(name)) : member;
        members.add(member);
        return member;
    }

    private static String safe(String name) {
        String flat = name.replaceAll("[^\\w.-]", "_").replaceFirst("^\\.|^$", "_");
        return flat.substring(Math.max(0, flat.length() - 150));
    }

    private static String stem(Path member) {
        return String.valueOf(member.getFileName()).replaceFirst("\\.\\w+$", "");
    }

    @Override
    public void close() throws IOException {
        for (Path member : members) {
            Files.deleteIfExists(member);
        }
        Files.delete(folder);
    }
}
