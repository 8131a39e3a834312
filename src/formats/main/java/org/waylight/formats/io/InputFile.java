package org.waylight.formats.io;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.Checksum;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.search.Search;

/**
 * Opens every file that the user names. It unpacks gzip and bzip2, enforces the {@link FileLimits}, reports progress,
 * stops when the thread is interrupted, and puts the file's name before any error.
 */
public final class InputFile {
    private static final String GZIP_MAGIC = "\037\213";
    private static final int BUFFER_BYTES = 1 << 16;

    private InputFile() {}

    /** Makes something of a stream that supports {@code mark}. */
    public interface Reader<T> {
        T read(InputStream bytes) throws IOException;
    }

    public static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException bad) {
            throw new InputException("\"" + name + "\" is not a file name: " + bad.getReason(), bad);
        }
    }

    /** A file's absolute path, with any links among its folders followed, so that ".." means what it seems to. */
    public static Path absolute(Path file) {
        Path whole = file.toAbsolutePath();
        Path folder = whole.getParent();
        try {
            return folder == null ? whole : folder.toRealPath().resolve(whole.getFileName());
        } catch (IOException noSuchFolder) {
            return whole.normalize();
        }
    }

    /** Adds a file's bytes to a checksum, without unpacking them. */
    public static void addTo(Checksum checksum, Path file) {
        try (InputStream raw = Files.newInputStream(file)) {
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int count = raw.read(buffer); count >= 0; count = raw.read(buffer)) {
                Search.stopIfCancelled();
                checksum.update(buffer, 0, count);
            }
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    public static <T> T read(Path file, Progress progress, Reader<T> reader) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder, not a file");
        }
        try (InputStream raw = Files.newInputStream(file)) {
            FileLimits.requireSize(Files.size(file), Files.size(file));
            return read(
                    new ReportingStream(raw, Files.size(file), "Reading " + file.getFileName(), progress),
                    Files.size(file),
                    reader);
        } catch (InputException bad) {
            throw bad.in(file.toString());
        } catch (IOException failure) {
            throw unreadable(file, failure);
        } catch (UncheckedIOException failure) {
            throw unreadable(file, requireNonNull(failure.getCause()));
        }
    }

    private static InputException unreadable(Path file, IOException failure) {
        // Interrupting the thread closes its stream, and that is no fault in the file.
        Search.stopIfCancelled();
        return new InputException(file + ": " + describe(failure), failure);
    }

    /** Reads a stream that is not a file. The size is its packed length, against which unpacking is limited. */
    public static <T> T read(InputStream raw, long size, Reader<T> reader) throws IOException {
        InputStream bytes = new BufferedInputStream(raw, BUFFER_BYTES);
        String head = new String(peek(bytes, 10), StandardCharsets.ISO_8859_1);
        if (head.startsWith(GZIP_MAGIC) || head.matches("BZh\\d1AY&SY")) {
            bytes = new BufferedInputStream(
                    FileLimits.watching(
                            head.startsWith(GZIP_MAGIC)
                                    ? new GZIPInputStream(bytes, BUFFER_BYTES)
                                    : new BZip2CompressorInputStream(bytes, true),
                            size),
                    BUFFER_BYTES);
        }
        if (peek(bytes, 1).length == 0) {
            throw new InputException("the file is empty");
        }
        return reader.read(bytes);
    }

    /** Reads the next bytes without consuming them. */
    public static byte[] peek(InputStream bytes, int count) throws IOException {
        bytes.mark(count);
        byte[] head = bytes.readNBytes(count);
        bytes.reset();
        return head;
    }

    /** The cause of a failure in words for the user. */
    static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof EOFException) {
            return "the file is cut short";
        }
        if (failure instanceof JsonProcessingException json) {
            return Json.describe(json);
        }
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return (failure instanceof ZipException ? "the file is damaged: " : "") + failure.getMessage();
    }

    private static final class ReportingStream extends FilterInputStream {
        private final long size;
        private final String stage;
        private final Progress progress;
        private long done;

        ReportingStream(InputStream raw, long size, String stage, Progress progress) {
            super(raw);
            this.size = size;
            this.stage = stage;
            this.progress = progress;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            Search.stopIfCancelled();
            int count = in.read(buffer, offset, length);
            done += Math.max(0, count);
            progress.update(stage, size == 0 ? Progress.UNKNOWN : (double) done / size);
            return count;
        }
    }
}
