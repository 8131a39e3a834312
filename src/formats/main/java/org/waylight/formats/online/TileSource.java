package org.waylight.formats.online;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.waylight.engine.map.InputException;
import org.waylight.formats.online.CachedReply.Terms;

/**
 * Map tiles from an XYZ address, kept on disk for as long as the server says, or else for 7 days. An expired tile is
 * asked for conditionally, so that it is sent again only if it has changed.
 *
 * @param template an address with Leaflet's placeholders: {z}, {x} and {y}, or {-y} where rows count from the south;
 *     {s} for a subdomain; and {r} for "@2x" on a dense screen
 * @param isDense whether the screen has more than one pixel to a point
 */
public record TileSource(String template, boolean isDense, Path cache, InstantSource clock) {
    public static final String USUAL_TEMPLATE = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
    private static final Duration USUAL_LIFE = Duration.ofDays(7);

    /** A tile that is missing may only be waiting to be drawn, so its absence is not trusted for long. */
    private static final Duration USUAL_LIFE_OF_ABSENCE = Duration.ofHours(1);

    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int MOST_BYTES = 4_000_000;
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^}]*}");

    public TileSource {
        if (!template.contains("{z}")
                || !template.contains("{x}")
                || !(template.contains("{y}") || template.contains("{-y}"))) {
            throw new InputException("a tile address needs {z}, {x} and {y}, as in " + USUAL_TEMPLATE);
        }
        String sample = address(template, isDense, 0, 0, 0);
        Matcher unknown = PLACEHOLDER.matcher(sample);
        if (unknown.find()) {
            throw new InputException("the tile address has " + unknown.group() + "; write its value in its place");
        }
        Request.webAddress(sample);
    }

    /**
     * The bytes of a tile's picture; empty if the server has no such tile. If the server fails, an expired copy is
     * used, unless the server forbade that.
     */
    public Optional<byte[]> fetch(int zoom, int x, int y) {
        Path file = cache.resolve(CachedReply.nameFor(isDense ? template.replace("{r}", "@2x") : template))
                .resolve(zoom + "-" + x + "-" + y);
        Optional<CachedReply> kept = CachedReply.read(file);
        CachedReply tile;
        if (kept.isPresent() && kept.get().isFresh(clock.instant())) {
            tile = kept.get();
        } else {
            try {
                tile = download(address(template, isDense, zoom, x, y), kept);
                tile.keepIn(file);
            } catch (InputException failure) {
                tile = kept.filter(stale -> stale.terms().allowsStale()).orElseThrow(() -> failure);
            }
        }
        return Optional.of(tile.body()).filter(picture -> picture.length > 0);
    }

    private static String address(String template, boolean isDense, int zoom, int x, int y) {
        return template.replace("{z}", Integer.toString(zoom))
                .replace("{x}", Integer.toString(x))
                .replace("{y}", Integer.toString(y))
                .replace("{-y}", Integer.toString((1 << zoom) - 1 - y))
                .replace("{s}", "a")
                .replace("{r}", isDense ? "@2x" : "");
    }

    /** A tile that the server does not have is a reply with no body. */
    private CachedReply download(String address, Optional<CachedReply> kept) {
        Map<String, String> conditions =
                kept.map(old -> old.terms().conditions()).orElse(Map.of());
        try (Reply reply =
                Web.SYSTEM.send(Request.get(address, PATIENCE, MOST_BYTES).withHeaders(conditions))) {
            Instant now = clock.instant();
            if (reply.status() == 304 && kept.isPresent()) {
                // Reading to the end lets the connection serve the next tile.
                reply.skipBody();
                return new CachedReply(
                        now,
                        kept.get().terms().updatedBy(reply, now),
                        kept.get().body());
            }
            byte[] picture =
                    switch (reply.status()) {
                        case 200 -> pictureIn(reply);
                        case 204, 404 -> new byte[0];
                        default -> throw reply.refusal();
                    };
            Terms usual = Terms.lasting(picture.length == 0 ? USUAL_LIFE_OF_ABSENCE : USUAL_LIFE);
            return new CachedReply(now, usual.updatedBy(reply, now), picture);
        }
    }

    /** A network's sign-in page also comes with the status 200, so only a body that decodes is taken for a tile. */
    private static byte[] pictureIn(Reply reply) {
        byte[] body = reply.bytes();
        String refusal = reply.host() + " sent "
                + (reply.header("Content-Type").orElse("").contains("html")
                        ? "a web page in the place of a tile; the network may want you to sign in"
                        : "something that is no PNG or JPEG picture");
        try {
            if (body.length > 0
                    && ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(body))) == null) {
                throw new InputException(refusal);
            }
            return body;
        } catch (IOException damaged) {
            throw new InputException(refusal, damaged);
        }
    }
}
