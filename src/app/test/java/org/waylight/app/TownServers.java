package org.waylight.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.waylight.app.model.Home;

/**
 * A Nominatim and an Overpass on loopback. "Ely" is a small town, a large county and a point; nothing else is known.
 */
public final class TownServers implements AutoCloseable {
    private static final String MATCHES =
            """
            [{"lat": "50", "lon": "8", "display_name": "Ely, England",
              "boundingbox": ["49.99", "50.01", "7.99", "8.01"]},
             {"lat": "50", "lon": "8", "display_name": "Ely County, Nevada", "boundingbox": ["49", "51", "7", "9"]},
             {"lat": "50", "lon": "8", "display_name": "Ely Cross, Wales", "osm_type": "node"}]
            """;
    private static final String STREET =
            """
            {"elements": [{"type": "node", "id": 1, "lat": 50, "lon": 8, "tags": {"amenity": "cafe"}},
                          {"type": "node", "id": 2, "lat": 50.001, "lon": 8.005},
                          {"type": "way", "id": 1, "nodes": [1, 2], "tags": {"highway": "residential"}}]}
            """;

    public final AtomicInteger searches = new AtomicInteger();

    /** The status of the next download. One that is not yet complete keeps the download waiting. */
    public volatile CompletableFuture<Integer> downloadStatus = CompletableFuture.completedFuture(200);

    private final HttpServer server;

    public TownServers() {
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException noPort) {
            throw new UncheckedIOException(noPort);
        }
        server.createContext("/search", exchange -> {
            searches.incrementAndGet();
            send(exchange, 200, exchange.getRequestURI().getQuery().startsWith("q=Ely&") ? MATCHES : "[]");
        });
        server.createContext("/overpass", exchange -> send(exchange, downloadStatus.join(), STREET));
        server.start();
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Puts these servers in the settings, in the place of the public ones. */
    public void useIn(Home home) {
        home.put("nominatim", address());
        home.put("overpass", address() + "/overpass");
    }

    @Override
    public void close() {
        downloadStatus.complete(504);
        server.stop(0);
    }

    private static void send(HttpExchange exchange, int status, String body) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
        }
    }
}
