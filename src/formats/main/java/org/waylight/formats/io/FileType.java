package org.waylight.formats.io;

import java.nio.file.Path;
import java.util.List;

/**
 * A kind of file as a file chooser offers it.
 *
 * @param extensions in lower case and with their dots, the usual one first
 */
public record FileType(String name, List<String> extensions) {
    public FileType {
        extensions = List.copyOf(extensions);
    }

    public static FileType of(String name, String... extensions) {
        return new FileType(name, List.of(extensions));
    }

    /** The extensions of several types, in their order. */
    public static List<String> extensionsOf(List<FileType> types) {
        return types.stream()
                .flatMap(type -> type.extensions.stream())
                .distinct()
                .toList();
    }

    /** Whether a file's name ends with an extension of any of the types. */
    public static boolean anyMatches(List<FileType> types, Path file) {
        return types.stream().anyMatch(type -> type.matches(file));
    }

    /** The extensions of several types as a sentence lists them: ".geojson, .gpkg or .csv". */
    public static String inWords(List<FileType> types) {
        return String.join(", ", extensionsOf(types)).replaceFirst(", ([^,]*)$", " or $1");
    }

    /** Whether a file's name ends with one of the extensions, in any case of letters. */
    public boolean matches(Path file) {
        return extensions.stream().anyMatch(extension -> OutputFile.hasExtension(file, extension));
    }
}
