package org.waylight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Against a Nominatim and an Overpass of the test's own, on loopback. */
class DownloadCommandTest extends CommandCase {
    private static final String TOWN =
            "{'lat': '50', 'lon': '8', 'addresstype': 'town', 'display_name': 'Ely, England',"
                    + " 'boundingbox': ['49.99', '50.01', '7.99', '8.01']}";
    private static final String COUNTY = "{'lat': '40', 'lon': '-100', 'addresstype': 'county', 'display_name':"
            + " 'Ely, Nevada', 'boundingbox': ['39.5', '40.5', '-100.5', '-99.5']}";
    private static final String ROAD = "{'elements': [{'type': 'way', 'id': 1, 'nodes': [1, 2], 'tags': {'highway':"
            + " 'path'}, 'geometry': [{'lat': 50, 'lon': 8}, {'lat': 50, 'lon': 8.01}]}]}";

    private final String usualHome = System.getProperty("user.home");
    private final List<String> called = new CopyOnWriteArrayList<>();
    private volatile String matches = "[" + TOWN + ", " + COUNTY + "]";
    private HttpServer server;
    private Path file;

    @BeforeEach
    void serve() throws IOException {
        System.setProperty("user.home", folder.toString());
        file = folder.resolve("ely.json");
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            called.add(path);
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody()
                    .write((path.equals("/search") ? matches : ROAD)
                            .replace('\'', '"')
                            .getBytes(UTF_8));
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
        System.setProperty("user.home", usualHome);
    }

    private Run download(Object... arguments) {
        String address = "http://127.0.0.1:" + server.getAddress().getPort();
        return run(
                "",
                Stream.concat(
                                Stream.of("download", "--nominatim", address, "--server", address + "/overpass"),
                                Stream.of(arguments).map(Object::toString))
                        .toArray(String[]::new));
    }

    @Test
    void fourCoordinatesNeedNoSearch() {
        Run run = download("-33.91,18.4,-33.9,18.41", file);
        assertThat(run.out().lines()).containsExactly("Wrote " + file + ". © OpenStreetMap contributors");
        assertThat(called).containsExactly("/overpass");
        assertThat(download("50,8,51,9", file).err()).contains("at most 100");
    }

    @Test
    void aNameWithOneMatchIsTakenWholeAndOpensAsAMap() {
        matches = "[" + TOWN + "]";
        Run run = download("Ely", file);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Ely, England", "All of it: 1.4 × 2.2 km, 3.2 km²");
        assertThat(file).content().contains("\"minlat\":49.99,\"minlon\":7.99");
        assertThat(run("", "info", file.toString()).status()).isZero();
    }

    @Test
    void severalMatchesAreListedUntilOneIsPicked() {
        Run unsure = download("Ely", file);
        assertThat(unsure.status()).isOne();
        assertThat(unsure.err()).contains("3.2 km²  town    Ely, England", "Ely, Nevada", "OpenStreetMap", "--match 1");
        assertThat(download("Ely", file, "--match", 3).err()).contains("there is no match 3");
        assertThat(download("Ely", "--list").out()).contains(" 2 ", "Ely, Nevada");
        assertThat(file).doesNotExist();

        Run tooLarge = download("Ely", file, "--match", 2);
        assertThat(tooLarge.err()).contains("over the limit of 100 km²", "--across");
        assertThat(tooLarge.out()).contains("Ely, Nevada", "A square round its centre: 4 × 4 km");
        assertThat(download("Ely", file, "--match", 1, "--across", 2.5).out()).contains("2.5 × 2.5 km");
        assertThat(called).as("the search is cached").containsExactly("/search", "/overpass", "/overpass");
    }

    @Test
    void aPointGetsASquare() {
        assertThat(download("50, 8", file, "--across", 10).out()).contains("10 × 10 km, 100 km²");
        assertThat(called).containsExactly("/overpass");
    }

    @Test
    void mistakesAreRefusedBeforeGoingOnline() {
        assertThat(download("Ely").status()).isEqualTo(2);
        assertThat(download("Ely", "--lsit").err()).contains("Unknown option: '--lsit'");
        assertThat(download("Ely", file, "--lsit").status()).isEqualTo(2);
        assertThat(download("Ely", file, "--across", 11).err()).contains("--across must be from 0.1 to 10 km");
        assertThat(download("Ely", file, "--match", 0).status()).isEqualTo(2);
        assertThat(download("50,8,51", file).err()).contains("four numbers");
        assertThat(download("Ely", folder.resolve("no/ely.json")).err()).contains("folder does not exist");
        assertThat(called).isEmpty();
    }

    @Test
    void anUnknownNameSaysWhatWouldHelp() {
        matches = "[]";
        Run run = download("Elly", file);
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("nothing is called \"Elly\"; check the spelling");
    }
}
