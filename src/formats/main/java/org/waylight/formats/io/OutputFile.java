package org.waylight.formats.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.waylight.engine.map.InputException;

/** Writes a file whole or not at all, so that a failure leaves the old one as it was. */
public final class OutputFile {
    private OutputFile() {}

    /** Writes a file's content. */
    public interface Content {
        void writeTo(OutputStream bytes) throws IOException;
    }

    /** Writes a draft beside the file and then moves it into place. A name that ends in {@code .gz} is compressed. */
    public static void write(Path file, Content content) {
        requireWritable(file);
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            try {
                try (OutputStream raw = new BufferedOutputStream(Files.newOutputStream(draft));
                        OutputStream bytes = hasExtension(file, ".gz") ? new GZIPOutputStream(raw) : raw) {
                    content.writeTo(bytes);
                }
                try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new InputException(file + ": cannot write: " + InputFile.describe(failure), failure);
        }
    }

    /** For a step of the build, in which a file that is written anew would have every later module built again. */
    public static void writeIfChanged(Path file, byte[] bytes) throws IOException {
        if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
            Files.write(file, bytes);
        }
    }

    public static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new InputException(
                    folder + ": cannot make this folder: "
                            + (Files.exists(folder) ? "it is a file" : InputFile.describe(failure)),
                    failure);
        }
    }

    /** Refuses a path that is sure to fail, so that this can be found out before any long work is done. */
    public static void requireWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": cannot write: this is a folder");
        }
        if (!Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
            throw new InputException(file + ": cannot write: its folder does not exist");
        }
    }

    public static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
