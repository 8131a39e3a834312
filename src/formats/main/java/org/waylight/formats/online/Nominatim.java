package org.waylight.formats.online;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.Text;
import org.waylight.formats.online.CachedReply.Terms;

/**
 * Finds towns by name with Nominatim, OpenStreetMap's geocoder. As its usage policy asks, requests are at least a
 * second apart and replies are cached. The policy also forbids searching while the user types, and asks for the credit
 * to be shown; those two are up to the caller.
 */
public final class Nominatim {
    public static final String USUAL_ADDRESS = "https://nominatim.openstreetmap.org";
    public static final String CREDIT = "Search by Nominatim. Data © OpenStreetMap contributors, ODbL.";

    /** The name of the cache within the home folder, which the window and the command line share. */
    public static final String CACHE_FOLDER = "towns";

    private static final Duration LEAST_INTERVAL = Duration.ofSeconds(1);
    private static final Duration CACHE_LIFE = Duration.ofDays(7);
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int MOST_BYTES = 1_000_000;
    private static final int MOST_MATCHES = 10;

    private final Path cache;
    private final InstantSource clock;
    private final RateLimit rateLimit;

    public Nominatim(Path cache) {
        this(cache, InstantSource.system(), RateLimit::sleep);
    }

    Nominatim(Path cache, InstantSource clock, Consumer<Duration> sleep) {
        this.cache = cache;
        this.clock = clock;
        rateLimit = new RateLimit(LEAST_INTERVAL, cache.resolve("last-request"), clock, sleep);
    }

    /**
     * The matches for a name, the likeliest first. If the server fails, an expired reply is used.
     *
     * @param server the server's address, with or without "/search"; a query in it, such as a key, is passed on
     */
    public synchronized List<Town> search(String server, String name) {
        String address = addressOf(server, name);
        Path file = cache.resolve(CachedReply.nameFor(address.toLowerCase(Locale.ROOT)));
        Optional<CachedReply> kept = CachedReply.read(file);
        if (kept.isPresent() && kept.get().isFresh(clock.instant())) {
            return NominatimJson.read(kept.get().body());
        }
        try {
            return download(address, file);
        } catch (InputException failure) {
            return NominatimJson.read(kept.orElseThrow(() -> failure).body());
        }
    }

    /** What to tell the user of a search with no matches. */
    public static String nothingFound(String name) {
        return "nothing is called \"" + name + "\"; check the spelling, or try a larger place nearby";
    }

    private List<Town> download(String address, Path file) {
        // The client takes a while to make, which must not shorten the interval after this request.
        Web web = Web.SYSTEM;
        rateLimit.awaitTurn();
        try (Reply reply = web.send(Request.get(address, PATIENCE, MOST_BYTES))) {
            if (reply.status() != 200) {
                throw reply.refusal();
            }
            byte[] body = reply.bytes();
            try {
                List<Town> towns = NominatimJson.read(body);
                new CachedReply(clock.instant(), Terms.lasting(CACHE_LIFE), body).keepIn(file);
                return towns;
            } catch (InputException bad) {
                throw bad.in("the reply of " + reply.host());
            }
        }
    }

    private static String addressOf(String server, String name) {
        String wanted = Text.tidied(name);
        if (wanted.isEmpty()) {
            throw new InputException("the name of the town is empty");
        }
        URI base = Request.webAddress(server);
        String path = base.getRawPath().replaceFirst("/+$", "");
        return base.getScheme() + "://" + base.getRawAuthority()
                + (path.matches(".*/search(\\.php)?") ? path : path + "/search")
                + "?q=" + URLEncoder.encode(wanted, UTF_8)
                + "&format=jsonv2&limit=" + MOST_MATCHES
                + "&accept-language=" + Locale.getDefault().toLanguageTag()
                + (base.getRawQuery() == null ? "" : "&" + base.getRawQuery());
    }
}
