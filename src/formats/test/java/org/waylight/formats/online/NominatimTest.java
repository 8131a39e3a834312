package org.waylight.formats.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.map.Point;

class NominatimTest extends ServerCase {
    private static final String VISBY = "{'osm_type': 'relation', 'lat': '57.64', 'lon': '18.29', 'type': "
            + "'administrative', 'addresstype': 'city_district', 'name': 'Visby', 'display_name': 'Visby, Gotland, "
            + "Sverige', "
            + "'boundingbox': ['57.60', '57.66', '18.26', '18.35']}";

    private final List<Duration> sleeps = new ArrayList<>();

    /** Each search has a client of its own, as each run of the command line does. */
    private List<Town> search(String name) {
        return client().search(address, name);
    }

    private Nominatim client() {
        return new Nominatim(folder.resolve("towns"), () -> now, time -> {
            sleeps.add(time);
            now = now.plus(time);
        });
    }

    @Test
    void aMatchHasItsNameKindRegionAndExtentAndIsListedOnce() {
        reply(200, "[" + VISBY + ", " + VISBY + "]");
        assertThat(search(" Visby  & Ö "))
                .containsExactly(new Town(
                        "Visby",
                        "city district",
                        "Gotland, Sverige",
                        new Point(18.29, 57.64),
                        Optional.of(new Area(57.60, 18.26, 57.66, 18.35))));
        assertThat(last().target()).startsWith("/search?q=Visby & Ö&format=jsonv2&limit=10&accept-language=");
        assertThat(last().headers().getFirst("User-Agent")).startsWith("Waylight/");
    }

    @Test
    void olderAndSparserRepliesAreRead() {
        reply(
                200,
                "[{'lat': 52.5, 'lon': -1.8, 'type': 'house', 'name': '', 'display_name': '135, Elm Avenue, Sutton'}, "
                        + VISBY.replace("relation", "node")
                        + ", {'lat': '-90', 'lon': '0', 'display_name': 'South Pole'}, {'display_name': ''}, "
                        + "{'lat': '-18', 'lon': '178', 'display_name': 'Fiji', 'boundingbox': [-90, 90, -180, 180]}]");
        List<Town> towns = search("any");
        assertThat(towns).map(Town::name).containsExactly("135, Elm Avenue", "Visby", "Fiji");
        assertThat(towns).map(Town::region).containsExactly("Sutton", "Gotland, Sverige", "");
        assertThat(towns.subList(0, 2)).map(Town::sizeInWords).containsOnly("a point");
        assertThat(towns.get(2).sizeInWords()).endsWith(",000 km²");
        assertThat(towns).noneMatch(Town::isBestWhole);
    }

    @ParameterizedTest
    @CsvSource({"/, /search?q=a, ''", "/geo/search, /geo/search?q=a, ''", "/search.php?key=k, /search.php?q=a, &key=k"})
    void theAddressMayHaveAPathAndAKey(String given, String start, String end) {
        reply(200, "[]");
        assertThat(client().search(address + given, "a")).isEmpty();
        assertThat(last().target()).startsWith(start).endsWith(end);
    }

    @Test
    void aReplyIsKeptForAWeekAndAfterThatServesWhileTheServerFails() {
        reply(200, "[" + VISBY + "]");
        reply(503, "");
        reply(200, "[]");
        List<Town> first = search("Visby");
        now = now.plus(Duration.ofDays(6));
        assertThat(search("visby ")).isEqualTo(first);
        assertThat(seen).hasSize(1);
        now = now.plus(Duration.ofDays(1));
        assertThat(search("Visby")).isEqualTo(first);
        assertThat(search("Visby")).isEmpty();
    }

    @Test
    void requestsAreASecondApartAcrossRuns() {
        for (int gapMillis : new int[] {0, 300, 0, 1000, -60_000}) {
            reply(200, "[]");
            now = now.plusMillis(gapMillis);
            search("town " + seen.size());
        }
        assertThat(sleeps).map(Duration::toMillis).containsExactly(700L, 1000L, 1000L);
    }

    @Test
    void withoutAUsableCacheItStillSearchesAndStillWaits() throws IOException {
        Files.writeString(folder.resolve("towns"), "a file in the way");
        Nominatim client = client();
        for (int i = 0; i < 2; i++) {
            reply(200, "[" + VISBY + "]");
            assertThat(client.search(address, "Visby")).hasSize(1);
        }
        assertThat(sleeps).containsExactly(Duration.ofSeconds(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
                    200 | <html>Sign in</html> | it is a web page
                    200 | [{'lat': '1' | cut short
                    200 | [{'lat': 'x', 'lon': '1', 'display_name': 'A'}] | lacks
                    200 | {'error': {'code': 400, 'message': 'Too long'}} | Too long
                    200 | {'error': 'Invalid key'} | Invalid key
                    200 | {'features': []} | not a list of places
                    200 | "" | not a list of places
                    403 | blocked | does not allow this request
                    429 | slow down | too many requests
                    500 | oops | a fault of its own
                    """)
    void aFailureNamesItsCauseAndIsNotCached(int status, String body, String cause) {
        reply(status, body);
        reply(200, "[" + VISBY + "]");
        assertThatThrownBy(() -> search("Visby"))
                .hasMessageContaining("127.0.0.1")
                .hasMessageContaining(cause);
        assertThat(search("Visby")).hasSize(1);
    }
}
