package org.waylight.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Bounds;
import org.waylight.formats.online.Overpass;
import org.waylight.formats.online.TileSource;

/** Against a server of the test's own, on loopback. */
class OnlineTest extends FileCase {
    private static final Bounds AREA = new Bounds(8, 50, 8.01, 50.01);
    private final List<String> agents = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private String address;
    private volatile int status = 200;
    private volatile String body = FormatsTest.OVERPASS;
    private Instant now = Instant.parse("2030-01-01T00:00:00Z");

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            agents.add(exchange.getRequestHeaders().getFirst("User-Agent"));
            if (exchange.getRequestURI().getPath().startsWith("/2/")) {
                exchange.getResponseHeaders().add("Cache-Control", "public, max-age=60");
            }
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
            exchange.close();
        });
        server.start();
        address = "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void anAreaIsDownloadedUnlessTheServerSaysOtherwise() {
        Overpass overpass = new Overpass(() -> now);
        Path file = folder.resolve("area.json");
        status = 504;
        assertThatThrownBy(() -> overpass.download(address, AREA, file)).hasMessageContaining("too busy");
        status = 429;
        assertThatThrownBy(() -> overpass.download(address, AREA, file)).hasMessageContaining("30 s");
        status = 200;
        assertThatThrownBy(() -> overpass.download(address, AREA, file)).hasMessageContaining("pause");
        now = now.plusSeconds(31);
        body = "{\"elements\": [], \"remark\": \"runtime error: Query timed out\"}";
        assertThatThrownBy(() -> overpass.download(address, AREA, file)).hasMessageContaining("timed out");
        assertThatThrownBy(() -> overpass.download(address, AREA.grownBy(1), file))
                .hasMessageContaining("at most 100");
        assertThat(file).doesNotExist();

        body = FormatsTest.OVERPASS;
        overpass.download(address, AREA, file);
        assertThat(open(file.toString()).map().network().roadCount()).isOne();
        assertThat(agents).hasSize(4).allMatch(agent -> agent.startsWith("Waylight/"));
    }

    @Test
    void tilesAreKeptByTheServersWordOrForAWeekAndServeOffline() {
        TileSource tiles = new TileSource(address + "/{z}/{x}/{y}.png", folder, () -> now);
        for (int days : new int[] {0, 0, 6, 2}) {
            now = now.plus(Duration.ofDays(days));
            tiles.fetch(1, 0, 0);
            tiles.fetch(2, 0, 0);
        }
        assertThat(agents).hasSize(2 + 3);

        status = 404;
        assertThat(tiles.fetch(3, 0, 0)).isEmpty();
        server.stop(0);
        now = now.plus(Duration.ofDays(99));
        assertThat(tiles.fetch(1, 0, 0)).get().isEqualTo(body.getBytes(UTF_8));
        assertThatThrownBy(() -> tiles.fetch(4, 0, 0)).hasMessageContaining("offline");
    }
}
