package org.waylight.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.waylight.engine.map.Incident;
import org.waylight.engine.map.Poi;
import org.waylight.formats.io.Text;

class PointsTest extends FileCase {
    private static final String TABLE = "Name,Latitude,Longitude\nCafé Müller,%s,%s\n".formatted(lat(5), lon(250));

    private OpenedMap openWith(String role, byte[] table) {
        return open(write("a.osm", osm("1 5 highway=path")), role, write("points.csv", table));
    }

    private OpenedMap openWith(String role, String table) {
        return openWith(role, table.getBytes(UTF_8));
    }

    static Stream<byte[]> spellings() {
        return Stream.of(
                TABLE.getBytes(UTF_8),
                ("\uFEFF" + TABLE).getBytes(UTF_8),
                TABLE.getBytes(StandardCharsets.UTF_16),
                TABLE.replace(',', '\t').getBytes(StandardCharsets.UTF_16LE),
                ("Cafés\n\n" + TABLE.replace(',', ';').replace('.', ',') + ";;\n")
                        .replace("\n", "\r\n")
                        .getBytes(Text.WINDOWS_LATIN),
                TABLE.replace("Latitude,Longitude", " Y , x").getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aTableReadsTheSameHoweverItWasSaved(byte[] table) {
        List<Poi> pois = openWith("pois", table).map().pois().list();
        assertThat(pois).extracting(Poi::name).containsExactly("Café Müller");
        assertThat(pois.get(0).location().offsetMm()).isCloseTo(250_000, within(10));
    }

    @Test
    void whatIsLeftOutIsCounted() {
        OpenedMap opened = openWith("pois", TABLE + "Blank,,\nFar,51,8\nTypo,5o.0,8\n");
        assertThat(opened.map().pois().count()).isEqualTo(1);
        assertThat(String.join("\n", opened.warnings()))
                .contains(
                        "line 5: \"5o.0\" is not a number",
                        "1 row whose position cannot be read",
                        "1 row with no position",
                        "1 POI more than 500 m");
    }

    @Test
    void swappedColumnsAreNamed() {
        assertThatThrownBy(() -> openWith("incidents", "lat,lon\n8,50\n"))
                .hasMessageContaining("points.csv")
                .hasMessageContaining("swapped");
    }

    @Test
    void aTableWithoutCoordinatesSaysWhatItLacks() {
        assertThatThrownBy(() -> openWith("pois", "a,b\n1,2\n")).hasMessageContaining("latitude and longitude");
    }

    @ParameterizedTest
    @CsvSource({
        "2018/12/01 12:25:00 AM, 2018-12-01, 00:25",
        "03/04/2014 01:00:00 PM, 2014-03-04, 13:00",
        "03.04.2014 9:05, 2014-04-03, 09:05",
        "23/04/2014, 2014-04-23,",
        "2023-01, 2023-01-01,",
        "2020-05-06T17:30:00+02:00, 2020-05-06, 17:30"
    })
    void datesAreReadInCommonSpellings(String written, LocalDate date, LocalTime time) {
        Incident incident = openWith("incidents", "lat,lon,Date,Crime type,Count\n50,8," + written + ",Theft,3\n")
                .map()
                .incidents()
                .all()
                .get(0);
        assertThat(incident).isEqualTo(new Incident(incident.point(), "Theft", 3, date, time));
    }

    @Test
    void anAmbiguousDateIsNotGuessed() {
        OpenedMap opened = openWith("incidents", "lat,lon,date\n50,8,03/04/2014\n");
        assertThat(opened.map().incidents().firstDate()).isEmpty();
        assertThat(String.join("\n", opened.warnings())).contains("ambiguous", "line 2");
    }
}
