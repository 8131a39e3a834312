package org.waylight.formats.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.waylight.engine.search.Search;

/**
 * Tells contents apart by their length and two checksums, which together have 64 bits. The processor works those out
 * at the speed of reading, even in a Java that has just started, where SHA-256 would take longer than unpacking a map.
 */
final class Fingerprint {
    private final CRC32C first = new CRC32C();
    private final CRC32 second = new CRC32();
    private long length;

    static String of(Path file) throws IOException {
        return new Fingerprint().add(file).toString();
    }

    /**
     * Of the jars or folders from which some classes were loaded. Files that are no jars count by their size and time.
     */
    static String ofCode(Class<?>... samples) throws IOException {
        Fingerprint code = new Fingerprint();
        for (Class<?> sample : samples) {
            URI source = URI.create(
                    sample.getProtectionDomain().getCodeSource().getLocation().toString());
            // In a package the classes lie in Java's own image.
            boolean isInImage = source.getScheme().equals("jrt");
            Path place = isInImage ? Path.of(System.getProperty("java.home"), "lib", "modules") : Path.of(source);
            if (isInImage || Files.isDirectory(place)) {
                try (Stream<Path> files = Files.walk(place)) {
                    files.map(Path::toFile).forEach(file -> code.add(file.length() + " " + file.lastModified()));
                }
            } else {
                code.add(place);
            }
        }
        return code.toString();
    }

    Fingerprint add(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return add(bytes, bytes.length);
    }

    private Fingerprint add(Path file) throws IOException {
        try (InputStream bytes = new FileInputStream(file.toFile())) {
            byte[] buffer = new byte[1 << 16];
            for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
                Search.stopIfCancelled();
                add(buffer, count);
            }
        }
        return this;
    }

    private Fingerprint add(byte[] bytes, int count) {
        first.update(bytes, 0, count);
        second.update(bytes, 0, count);
        length += count;
        return this;
    }

    @Override
    public String toString() {
        return String.join("-", Long.toHexString(length), Long.toHexString(first.getValue() << 32 | second.getValue()));
    }
}
