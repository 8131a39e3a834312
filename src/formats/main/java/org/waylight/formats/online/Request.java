package org.waylight.formats.online;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.waylight.engine.map.InputException;

/**
 * An HTTP request with its limits.
 *
 * @param form the URL-encoded body of a POST; empty for a GET
 * @param patience how long the server may stay silent, before its reply or within it
 * @param mostBytes the most that the body of the reply may hold, once unpacked
 */
record Request(URI address, Map<String, String> headers, Optional<String> form, Duration patience, long mostBytes) {
    private static final int MOST_PORT = 65_535;

    static Request get(String address, Duration patience, long mostBytes) {
        return new Request(webAddress(address), Map.of(), Optional.empty(), patience, mostBytes);
    }

    /** Refuses any text that is not an HTTP or HTTPS address with a host. */
    static URI webAddress(String text) {
        String refusal = "\"" + text + "\" is not an address that begins with http:// or https://";
        try {
            URI address = new URI(text.strip());
            if (!String.valueOf(address.getScheme()).matches("(?i)https?")
                    || address.getHost() == null
                    || address.getPort() > MOST_PORT) {
                throw new InputException(refusal);
            }
            return address;
        } catch (URISyntaxException bad) {
            throw new InputException(refusal, bad);
        }
    }

    Request withHeaders(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(headers);
        all.putAll(more);
        return new Request(address, all, form, patience, mostBytes);
    }

    Request posting(String encodedForm) {
        return new Request(address, headers, Optional.of(encodedForm), patience, mostBytes);
    }

    /**
     * The request that follows a redirect. A browser would turn a POST into a GET after 301 or 302, which loses the
     * query. Here only 303 does that, since it alone says that the answer is waiting elsewhere.
     */
    Request redirected(int status, String location) {
        URI next;
        try {
            next = webAddress(address.resolve(location.replace(" ", "%20")).toString());
        } catch (IllegalArgumentException | InputException bad) {
            throw new InputException(host() + " redirects to \"" + location + "\", which is no web address", bad);
        }
        if (isSecure(address) && !isSecure(next)) {
            throw new InputException(host() + " redirects to an address that is not secure, " + next);
        }
        return new Request(next, headers, form.filter(body -> status != 303), patience, mostBytes);
    }

    /** The name by which messages call the server. */
    String host() {
        return address.getHost();
    }

    private static boolean isSecure(URI address) {
        return "https".equalsIgnoreCase(address.getScheme());
    }
}
