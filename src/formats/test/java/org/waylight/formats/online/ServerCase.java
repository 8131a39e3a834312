package org.waylight.formats.online;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A server on loopback that gives the replies it has been handed, in order, and a clock that the test moves. */
abstract class ServerCase {
    /** A request as the server saw it, with its address and its body decoded. */
    record Seen(String method, String target, Headers headers, String body) {}

    final List<Seen> seen = new CopyOnWriteArrayList<>();
    final Queue<HttpHandler> replies = new ConcurrentLinkedQueue<>();
    Instant now = Instant.parse("2030-01-01T00:00:00Z");
    HttpServer server;
    String address;

    @TempDir
    Path folder;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                seen.add(new Seen(
                        exchange.getRequestMethod(),
                        URLDecoder.decode(exchange.getRequestURI().toString(), UTF_8),
                        exchange.getRequestHeaders(),
                        URLDecoder.decode(new String(exchange.getRequestBody().readAllBytes(), UTF_8), UTF_8)));
                replies.remove().handle(exchange);
            }
        });
        server.start();
        address = "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    /** Single quotes in the body stand for double ones. */
    void reply(int status, String body, String... headers) {
        reply(status, body.replace('\'', '"').getBytes(UTF_8), headers);
    }

    /** Each header is written as "Name: value". */
    void reply(int status, byte[] body, String... headers) {
        replies.add(exchange -> {
            for (String header : headers) {
                exchange.getResponseHeaders().add(header.split(": ", 2)[0], header.split(": ", 2)[1]);
            }
            exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        });
    }

    Seen last() {
        return seen.get(seen.size() - 1);
    }
}
