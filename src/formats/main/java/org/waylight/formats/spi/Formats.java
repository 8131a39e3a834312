package org.waylight.formats.spi;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.Archive;
import org.waylight.formats.io.ForeignFormat;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.MapSource;
import org.waylight.formats.report.ImportLog;

/** The registered {@link FileFormat}s, and the way from a file to the one that reads it. */
public final class Formats {
    private static final List<FileFormat> ALL =
            ServiceLoader.load(FileFormat.class, Formats.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    /** Extensions that say how a file is packed, not what it holds. */
    public static final List<String> PACKED = List.of(".zip", ".gz", ".bz2");

    /** Members of an archive that are opened only if it holds nothing likelier, since most are mere notes. */
    private static final String UNLIKELY_MEMBERS = ".*\\.(txt|xml)";

    /** Makes something of an open file. */
    public interface FileAction<T> {
        /**
         * The members are the names of all that could have been chosen from the file's archive, if there were several.
         */
        T apply(SourceFile file, List<String> members) throws IOException;
    }

    private Formats() {}

    /** The formats that implement an interface, in the order of their registration. */
    public static <F extends FileFormat> List<F> all(Class<F> kind) {
        return ALL.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /**
     * Opens a file, or the chosen member of an archive, for the time that an action takes. A file that no format
     * could read is refused, and every error is given the file's name.
     */
    public static <T> T open(Path path, Archive.Choice member, Progress progress, ImportLog log, FileAction<T> action) {
        ForeignFormat.refuseFolder(path);
        List<String> likelyMembers = Stream.concat(
                        all(FormatReader.class).stream().flatMap(format -> format.archiveMembers().stream()),
                        Stream.of(UNLIKELY_MEMBERS))
                .toList();
        return Archive.read(
                path,
                likelyMembers,
                member,
                log::warn,
                (unpacked, members) -> InputFile.read(unpacked, progress, bytes -> {
                    SourceFile file = new SourceFile(unpacked, bytes, log);
                    requireReadable(file);
                    return action.apply(file, members);
                }));
    }

    public static MapReader mapReaderFor(SourceFile file, MapSource source) {
        return readerFor(file, MapReader.class, format -> format.recognises(file, source));
    }

    public static FeatureReader featureReaderFor(SourceFile file) {
        return readerFor(file, FeatureReader.class, format -> format.recognises(file));
    }

    /** The file that stands for a folder, if a format knows one. Any other path is returned as it is. */
    public static Path mainFileOf(Path path) {
        if (!Files.isDirectory(path)) {
            return path;
        }
        return all(MapReader.class).stream()
                .flatMap(format -> format.mainFileIn(path).stream())
                .findFirst()
                .orElse(path);
    }

    /** A file's name without the extensions of formats and of packing, as "porto" for "porto.osm.pbf". */
    static String withoutExtensions(String name) {
        String known = Stream.concat(
                        PACKED.stream(),
                        all(FormatReader.class).stream().flatMap(format -> format.type().extensions().stream()))
                .flatMap(extension -> Stream.of(extension.substring(1).split("\\.", -1)))
                .map(Pattern::quote)
                .collect(joining("|"));
        return name.replaceFirst("(?i)(\\.(" + known + "))+$", "");
    }

    private static <F extends FormatReader> F readerFor(SourceFile file, Class<F> kind, Predicate<F> recognises) {
        List<F> formats = all(kind);
        return formats.stream()
                .filter(recognises)
                .findFirst()
                .or(() -> formats.stream()
                        .filter(format -> format.isFallbackFor(file.syntax()))
                        .findFirst())
                .orElseThrow(Formats::unknownKind);
    }

    private static void requireReadable(SourceFile file) {
        if (file.isBlank()) {
            throw new InputException("the file is empty");
        }
        ForeignFormat.refuseBySignature(file.name(), file::hasMagic, file.headText());
        if (file.syntax() == Syntax.OTHER
                && all(FormatReader.class).stream().noneMatch(format -> format.recognises(file))) {
            throw Syntax.diagnose(file.headText()).map(InputException::new).orElseGet(Formats::unknownKind);
        }
    }

    private static InputException unknownKind() {
        return new InputException("this is not a kind of file that Waylight reads ("
                + all(FormatReader.class).stream()
                        .map(format -> format.type().name())
                        .collect(joining(", ")) + ")");
    }
}
