package org.waylight.formats.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.FileOptions;
import org.waylight.formats.options.Join;
import org.waylight.formats.options.LayerFile;
import org.waylight.formats.options.MapSource;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.options.PoiOptions;
import org.waylight.formats.options.RoadOptions;
import org.waylight.formats.options.StreetOptions;
import org.waylight.formats.options.TrafficOptions;
import org.waylight.formats.options.TrafficUnit;
import org.waylight.formats.options.ZoneOptions;

class OpenKeysTest {
    @Test
    void aRequestWithNoOtherKeyLeavesEverythingToTheFile() {
        assertThat(read("{'open': 'a.osm'}")).isEqualTo(OpenOptions.of("a.osm"));
    }

    @Test
    void theKeysOfTheRoadsAndOfEachLayerStayApart() {
        OpenOptions options = read(
                """
                {'open': 'a.gpkg', 'layer': 'streets', 'mode': 'car', 'join': 'shared', 'unit': 0.3,
                 'pois': 'p.csv', 'poisCrs': '2227', 'poisColumns': {'name': 'Title'}, 'scatter': 0.5, 'seed': 7,
                 'traffic': 't.csv', 'trafficUnit': 'mph', 'around': ['school'], 'levels': 4}""");

        assertThat(options.source().file())
                .isEqualTo(new FileOptions(Optional.of("streets"), Optional.empty(), Optional.empty(), Map.of()));
        assertThat(options.source().roads())
                .isEqualTo(new RoadOptions(
                        Optional.of(TravelMode.CAR),
                        Join.SHARED,
                        OptionalDouble.of(0.3),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        StreetOptions.DEFAULT));
        FileOptions ofPois =
                new FileOptions(Optional.empty(), Optional.of("2227"), Optional.empty(), Map.of(Column.NAME, "Title"));
        assertThat(options.layers().pois())
                .contains(new PoiOptions(Optional.of(new LayerFile(Path.of("p.csv"), ofPois)), 0.5, 7));
        assertThat(options.layers().traffic())
                .isEqualTo(new TrafficOptions(
                        Optional.of(Path.of("t.csv")), FileOptions.DEFAULT, Optional.of(TrafficUnit.MPH)));
        assertThat(options.layers().zones()).contains(new ZoneOptions.AroundPois(List.of("school"), 300));
        assertThat(options.layers().scoring().applyTo(Scoring.DEFAULT)).isEqualTo(Scoring.DEFAULT.withLevels(4));
    }

    @Test
    void theKeysOfALayerThatIsNotGivenAreLeftUnused() {
        Fields request = fields("{'open': 'a.osm', 'poisCrs': '2227', 'zoneRadius': 5, 'count': 3}");

        OpenKeys.read(request);

        assertThat(request.unusedKeys()).containsExactly("poisCrs", "zoneRadius", "count");
    }

    @Test
    void aGeneratedMapTakesItsOwnKeys() {
        MapSource source = read("{'open': 'open-ground', 'count': 3}").source();

        assertThat(source.generator().orElseThrow().generate().zones()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'mode': 'boat'|mode must be one of walk, bike, car",
                "'unit': '2'|unit must be a number",
                "'kinds': 'cafe'|kinds must be a list",
                "'firstDay': '31.3.2024'|firstDay must be a date"
            })
    void aValueOfTheWrongTypeIsRefusedByItsKey(String keys, String message) {
        assertThatThrownBy(() -> read("{'open': 'a.osm', " + keys + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void flagsGiveTheSameOptionsAsTheirKeys() {
        List<String> flags =
                List.of("--pois 2024 --pois-column name=Title --scatter 0,5 --kinds cafe,bar --weight a=b=2 --levels 4"
                        .split(" ", -1));

        assertThat(OpenFlags.parse("a.osm", flags))
                .isEqualTo(
                        read(
                                """
                {'open': 'a.osm', 'pois': '2024', 'poisColumns': {'name': 'Title'}, 'scatter': 0.5,
                 'kinds': ['cafe', 'bar'], 'weights': {'a=b': 2}, 'levels': 4}"""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--colour red|the option \"colour\" means nothing here",
                "--mode|expected a flag and its value",
                "--levels 2.5|levels must be a whole number",
                "--scatter many|scatter must be a number"
            })
    void aBadFlagIsRefused(String flags, String message) {
        assertThatThrownBy(() -> OpenFlags.parse("a.osm", List.of(flags.split(" ", -1))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    private static OpenOptions read(String request) {
        return OpenKeys.read(fields(request));
    }

    private static Fields fields(String request) {
        return new Fields(Json.parse(request.replace('\'', '"')));
    }
}
