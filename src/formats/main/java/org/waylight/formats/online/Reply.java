package org.waylight.formats.online;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Flow;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Units;

/** A server's reply, whose headers have come and whose body can be read once. */
final class Reply implements AutoCloseable {
    private final Request request;
    private final HttpResponse<?> response;
    private final BodyStream packed;

    Reply(Request request, HttpResponse<Flow.Publisher<List<ByteBuffer>>> response) {
        this.request = request;
        this.response = response;
        packed = new BodyStream(request);
        response.body().subscribe(packed);
    }

    int status() {
        return response.statusCode();
    }

    String host() {
        return request.host();
    }

    /** A header that comes more than once has its values joined by commas. */
    Optional<String> header(String name) {
        return Optional.of(String.join(", ", response.headers().allValues(name)))
                .filter(value -> !value.isBlank());
    }

    /** A header that holds a date; empty if it is absent or holds anything else. */
    Optional<Instant> date(String name) {
        try {
            return header(name).map(text -> ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant());
        } catch (DateTimeParseException noDate) {
            return Optional.empty();
        }
    }

    /** A header that holds a number of seconds; empty if it is absent or holds anything else. */
    Optional<Duration> seconds(String name) {
        return header(name)
                .filter(text -> text.matches("\\d{1,9}"))
                .map(text -> Duration.ofSeconds(Long.parseLong(text)));
    }

    /**
     * The unpacked body.
     *
     * @param onProgress is told how many bytes have been read so far
     */
    UncheckedStream body(LongConsumer onProgress) {
        return new Unpacked(onProgress);
    }

    byte[] bytes() {
        try {
            return body(count -> {}).readAllBytes();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Reads to the end of a body that is of no use. */
    void skipBody() {
        byte[] scrap = new byte[1 << 10];
        long total = 0;
        for (int count = 0; count >= 0 && total <= request.mostBytes(); total += count) {
            count = packed.read(scrap, 0, scrap.length);
        }
    }

    /** The error for a status that the caller has no use for. */
    InputException refusal() {
        String cause =
                switch (status()) {
                    case 401, 403, 418 -> host() + " does not allow this request";
                    case 404, 405, 410 -> host() + " has no such service at this address";
                    case 407 -> "the proxy asks for a password, which Waylight cannot give";
                    case 429 -> host() + " has had too many requests; try again later";
                    case 502, 503, 504 -> host() + " is too busy; try again later, or another server";
                    default -> host() + (status() >= 500 ? " has a fault of its own" : " refused the request");
                };
        return new InputException(cause + " (status " + status() + ")");
    }

    @Override
    public void close() {
        packed.close();
    }

    /** Undoes gzip, and holds the body to the request's limit. */
    private final class Unpacked extends UncheckedStream {
        private final LongConsumer onProgress;
        private @Nullable InputStream source;
        private long total;

        Unpacked(LongConsumer onProgress) {
            this.onProgress = onProgress;
        }

        @Override
        public int read(byte[] target, int offset, int length) {
            int count;
            try {
                if (source == null) {
                    boolean isGzip = header("Content-Encoding").orElse("").equalsIgnoreCase("gzip");
                    source = isGzip ? new GZIPInputStream(packed, 1 << 16) : packed;
                }
                count = source.read(target, offset, length);
            } catch (IOException damaged) {
                throw new InputException("the reply of " + host() + " is damaged or cut short", damaged);
            }
            total += Math.max(0, count);
            if (total > request.mostBytes()) {
                throw new InputException(host() + " sent more than the limit of " + Units.bytes(request.mostBytes()));
            }
            onProgress.accept(total);
            return count;
        }
    }
}
