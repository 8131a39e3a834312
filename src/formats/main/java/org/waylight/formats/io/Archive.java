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

    private static final byte[] ZIP_MAGIC = {'P', 'K', 3, 4};
    private static final int LONGEST_NAME = 150;

    private final Path folder = Files.createTempDirectory("waylight-");
    private final List<Path> members = new ArrayList<>();
    private boolean isSpreadsheet;

    private Archive() throws IOException {}

    /**
     * Which member to read.
     *
     * @param name its name without the extension
     * @param firstWillDo whether the first of several likely members is taken when none is named, instead of an error
     */
    public record Choice(Optional<String> name, boolean firstWillDo) {
        /** The member of this name, or the only likely one if there is no name. */
        public static Choice exactly(Optional<String> name) {
            return new Choice(name, false);
        }

        /** The member of this name, or the first likely one if there is no name. */
        public static Choice orFirst(Optional<String> name) {
            return new Choice(name, true);
        }
    }

    /** Makes something of an unpacked member. */
    public interface Reader<T> {
        /** Reads one member. The layers are the names of all that could have been chosen, if there were several. */
        T read(Path file, List<String> layers);
    }

    /**
     * Hands the reader the chosen member of an archive. A file that is no archive is handed over as it is.
     *
     * @param patterns regular expressions for the names of members worth opening, the likeliest first
     */
    public static <T> T read(Path file, List<String> patterns, Choice choice, Consumer<String> warn, Reader<T> reader) {
        if (!InputFile.read(file, Progress.SILENT, bytes -> Arrays.equals(InputFile.peek(bytes, 4), ZIP_MAGIC))) {
            return reader.read(file, List.of());
        }
        try (Archive archive = new Archive()) {
            String advice = "";
            try {
                archive.unpack(file);
                List<Path> likely = archive.likely(patterns, choice);
                archive.refuseForeign(file, likely);
                Path chosen = archive.choose(likely, choice, warn);
                List<String> layers = likely.size() == 1
                        ? List.of()
                        : likely.stream().map(Archive::stem).toList();
                if (!layers.isEmpty() && choice.name().isEmpty()) {
                    advice = "; the layer option picks another of these: " + String.join(", ", layers);
                }
                return reader.read(chosen, layers);
            } catch (InputException bad) {
                // The temporary folder means nothing to the user, so it is taken out of the message.
                throw new InputException(
                        file + ": " + String.valueOf(bad.getMessage()).replace(archive.folder + File.separator, "")
                                + advice,
                        bad);
            }
        } catch (IOException failure) {
            throw new InputException(file + ": " + InputFile.describe(failure), failure);
        }
    }

    /** The error for a layer that was not chosen, or that the file does not have. */
    public static InputException chooseAmong(Optional<String> given, List<String> layers) {
        return new InputException(
                given.map(name -> "it has no layer \"" + name + "\"").orElse("it has several layers")
                        + "; give one of these as the layer: " + String.join(", ", layers));
    }

    /** An archive of a foreign format often holds a note in text or XML too, which would else be taken for the data. */
    private void refuseForeign(Path file, List<Path> likely) {
        if (!isSpreadsheet
                && likely.stream()
                        .allMatch(member -> member.toString().matches("(?i)(?!.*stops\\.txt).*\\.(txt|xml)"))) {
            ForeignFormat.among(members.stream()
                            .map(member -> String.valueOf(member.getFileName()))
                            .toList())
                    .ifPresent(format -> {
                        throw format.refusal(
                                (format == ForeignFormat.OPEN_DOCUMENT ? "" : "/vsizip/") + file.getFileName());
                    });
        }
    }

    /** The members that match one pattern: that of the named member, or else the first that matches any. */
    private List<Path> likely(List<String> patterns, Choice choice) {
        if (isSpreadsheet) {
            return members;
        }
        List<List<Path>> groups = patterns.stream()
                .map(pattern -> members.stream()
                        .filter(member -> String.valueOf(member.getFileName()).matches("(?i)" + pattern))
                        .toList())
                .filter(group -> !group.isEmpty())
                .toList();
        return groups.stream()
                .filter(group -> named(group, choice).isPresent())
                .findFirst()
                .or(() -> groups.stream().findFirst())
                .orElse(List.of());
    }

    private static Optional<Path> named(List<Path> members, Choice choice) {
        return choice.name().flatMap(name -> members.stream()
                .filter(member -> stem(member).equalsIgnoreCase(safe(name)))
                .findFirst());
    }

    private Path choose(List<Path> likely, Choice choice, Consumer<String> warn) {
        if (likely.isEmpty()) {
            throw new InputException("this archive holds no map and no table");
        }
        Optional<Path> named = named(likely, choice);
        if (named.isEmpty()
                && likely.size() > 1
                && (choice.name().isPresent() || !(choice.firstWillDo() || isSpreadsheet))) {
            throw chooseAmong(choice.name(), likely.stream().map(Archive::stem).toList());
        }
        if (named.isEmpty() && likely.size() > 1) {
            warn.accept("Read the first of " + likely.size() + " sheets, \"" + stem(likely.get(0))
                    + "\"; the layer option picks another.");
        }
        return named.orElse(likely.get(0));
    }

    private void unpack(Path file) throws IOException {
        // A name that is not marked as UTF-8 may be in any code page. Latin-1 at least accepts every byte.
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > FileLimits.MOST_MEMBERS) {
                throw new InputException(
                        "it holds more than the limit of " + Units.count(FileLimits.MOST_MEMBERS, "file"));
            }
            isSpreadsheet = zip.getEntry("xl/workbook.xml") != null;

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
            if (isSpreadsheet) {
                Spreadsheet.toCsv(zip, sheet -> add(sheet + ".csv"));
            }
        } catch (IllegalArgumentException badName) {
            throw new InputException("the archive is damaged", badName);
        }
    }

    /** Reserves a file for a member: under its bare name, or under its whole path if another has taken that. */
    private Path add(String name) {
        Path member = folder.resolve(safe(name.replaceFirst(".*[/\\\\]", "")));
        member = members.contains(member) ? folder.resolve(safe(name)) : member;
        members.add(member);
        return member;
    }

    private static String safe(String name) {
        String flat = name.replaceAll("[^\\w.-]", "_").replaceFirst("^\\.|^$", "_");
        return flat.substring(Math.max(0, flat.length() - LONGEST_NAME));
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
