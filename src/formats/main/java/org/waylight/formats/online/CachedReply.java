package org.waylight.formats.online;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.OutputFile;

/**
 * The body of a reply with the terms on which it may be used again, after RFC 9111 (HTTP caching). Each is one file. A
 * cache only saves requests, so a file that cannot be read counts as absent, and one that cannot be written is not
 * kept.
 */
@SuppressWarnings("ArrayRecordComponent") // the body is never changed, and replies are never compared
record CachedReply(Instant received, Terms terms, byte[] body) {
    private static final int FILE_MAGIC = 0x574C4331;
    private static final Pattern MAX_AGE = Pattern.compile("max-age\\s*=\\s*\"?(\\d{1,12})");

    /**
     * What a server says about keeping a reply. A header that it did not send is the empty string.
     *
     * @param lifetime how long the reply is fresh
     */
    record Terms(Duration lifetime, String cacheControl, String etag, String lastModified) {
        static Terms lasting(Duration lifetime) {
            return new Terms(lifetime, "", "", "");
        }

        /** These terms, with each one that a reply states put in the place of the old. */
        Terms updatedBy(Reply reply, Instant now) {
            String control = reply.header("Cache-Control").orElse(cacheControl).toLowerCase(Locale.ROOT);
            Matcher maxAge = MAX_AGE.matcher(control);
            Duration life = lifetime;
            if (control.contains("no-cache")) {
                life = Duration.ZERO;
            } else if (maxAge.find()) {
                life = Duration.ofSeconds(Long.parseLong(maxAge.group(1)))
                        .minus(reply.seconds("Age").orElse(Duration.ZERO));
            } else if (reply.header("Expires").isPresent()) {
                // A value that is no date, such as 0, means that the reply has already expired.
                life = Duration.between(now, reply.date("Expires").orElse(now));
            }
            return new Terms(
                    life,
                    control,
                    reply.header("ETag").orElse(etag),
                    reply.header("Last-Modified").orElse(lastModified));
        }

        /** The headers that ask the server to send the body only if it has changed. */
        Map<String, String> conditions() {
            Map<String, String> headers =
                    new HashMap<>(Map.of("If-None-Match", etag, "If-Modified-Since", lastModified));
            headers.values().removeIf(String::isEmpty);
            return headers;
        }

        /** Whether an expired reply may stand in while the server fails. */
        boolean allowsStale() {
            return !cacheControl.contains("no-cache") && !cacheControl.contains("must-revalidate");
        }
    }

    /** A name for a file or a folder that stands for an address. */
    static String nameFor(String address) {
        return UUID.nameUUIDFromBytes(address.getBytes(UTF_8)).toString();
    }

    static Optional<CachedReply> read(Path file) {
        try (DataInputStream data = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            if (data.readInt() != FILE_MAGIC) {
                return Optional.empty();
            }
            Instant received = Instant.ofEpochMilli(data.readLong());
            Terms terms = new Terms(Duration.ofMillis(data.readLong()), data.readUTF(), data.readUTF(), data.readUTF());
            return Optional.of(new CachedReply(received, terms, data.readAllBytes()));
        } catch (IOException absentOrDamaged) {
            return Optional.empty();
        }
    }

    boolean isFresh(Instant now) {
        return now.isBefore(received.plus(terms.lifetime));
    }

    /** Writes the file, or deletes it if the server forbids keeping the reply. Returns whether it is kept. */
    boolean keepIn(Path file) {
        try {
            if (terms.cacheControl.contains("no-store")) {
                Files.deleteIfExists(file);
                return false;
            }
            OutputFile.makeFolder(requireNonNull(file.getParent()));
            OutputFile.write(file, bytes -> {
                DataOutputStream data = new DataOutputStream(bytes);
                data.writeInt(FILE_MAGIC);
                data.writeLong(received.toEpochMilli());
                data.writeLong(terms.lifetime.toMillis());
                data.writeUTF(terms.cacheControl);
                data.writeUTF(terms.etag);
                data.writeUTF(terms.lastModified);
                data.write(body);
            });
            return true;
        } catch (IOException | InputException unwritable) {
            return false;
        }
    }
}
