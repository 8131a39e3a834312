package org.waylight.formats.online;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import javax.net.ssl.SSLException;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Units;
import org.waylight.formats.io.ProductVersion;

/**
 * Sends HTTP requests that carry Waylight's name, and follows their redirects. A failure is an {@link InputException}
 * that names its cause. Interrupting the thread ends the request with a {@link CancellationException}.
 */
final class Web {
    private static final String USER_AGENT =
            "Waylight/" + ProductVersion.get().orElse("0") + " (desktop app that shows searches on road maps)";
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int MOST_REDIRECTS = 5;

    /** The client that goes through the system's proxy. */
    static final Web SYSTEM = new Web(systemProxy());

    private final ProxySelector proxies;
    private final HttpClient client;

    Web(ProxySelector proxies) {
        this.proxies = proxies;
        client = HttpClient.newBuilder()
                .connectTimeout(Duration.ofSeconds(10))
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(proxies)
                .build();
    }

    /** Java reads the desktop's settings only if this property is set before {@link ProxySelector} is first used. */
    private static ProxySelector systemProxy() {
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        return new SystemProxy(System.getenv(), System.getProperties(), ProxySelector.getDefault());
    }

    /** Returns once the headers have come. The caller must close the reply. */
    Reply send(Request first) {
        Request request = first;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            Reply reply = exchange(request);
            Optional<String> location = reply.header("Location");
            if (!REDIRECTS.contains(reply.status()) || location.isEmpty()) {
                return reply;
            }
            reply.close();
            request = request.redirected(reply.status(), location.get());
        }
        throw new InputException(first.host() + " redirects more than " + MOST_REDIRECTS + " times");
    }

    private Reply exchange(Request request) {
        String route = request.host() + throughProxy(request);
        HttpRequest.Builder builder = HttpRequest.newBuilder(request.address())
                .timeout(request.patience())
                .header("User-Agent", USER_AGENT)
                .header("Accept-Encoding", "gzip");
        request.headers().forEach(builder::header);
        request.form().ifPresent(form -> builder.header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form)));
        try {
            return new Reply(request, client.send(builder.build(), HttpResponse.BodyHandlers.ofPublisher()));
        } catch (IOException failure) {
            throw new InputException(route + " " + describe(failure, request), failure);
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private String throughProxy(Request request) {
        return proxies.select(request.address()).get(0).address() instanceof InetSocketAddress proxy
                ? ", through the proxy " + proxy.getHostString() + ":" + proxy.getPort() + ","
                : "";
    }

    private static String describe(IOException failure, Request request) {
        if (failure instanceof ConnectException || failure instanceof HttpConnectTimeoutException) {
            return "cannot be reached; you may be offline, or the address may be wrong";
        }
        if (failure instanceof HttpTimeoutException) {
            return "did not answer within " + Units.duration(request.patience().toMillis() / 1000.0);
        }
        if (failure instanceof SSLException) {
            return "gives no secure connection; its certificate may be out of date, or not one that Java trusts";
        }
        return "closed the connection without an answer";
    }
}
