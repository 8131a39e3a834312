package org.waylight.app.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waylight.app.ModelCase;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.WalkSettings;
import org.waylight.engine.map.WalkSettings.Factor;
import org.waylight.formats.MapOpener;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.request.OpenFlags;

/** The model of a safe walk in the window's models, on a street that is three times as long as the steps at its end. */
class WalkScoringModelTest extends ModelCase {
    @TempDir
    Path folder;

    private String town;

    @BeforeEach
    void writeTown() throws IOException {
        town = Files.writeString(
                        folder.resolve("town.osm"),
                        """
                <osm>
                <node id='1' lat='50' lon='8'/><node id='2' lat='50' lon='8.003'/><node id='3' lat='50' lon='8.004'/>
                <way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='residential'/><tag k='lit' v='yes'/></way>
                <way id='2'><nd ref='2'/><nd ref='3'/><tag k='highway' v='steps'/></way>
                </osm>""")
                .toString();
    }

    private Safety safety() {
        settle();
        return map.shown.get().safety();
    }

    @Test
    void anOsmFileGetsTheModelOnlyWhileItIsOpenForWalking() {
        map.open(town);
        assertThat(safety().isWalkModel()).isTrue();
        map.switchMode(TravelMode.CAR);
        assertThat(safety().isWalkModel()).isFalse();
        map.switchMode(TravelMode.WALK);
        assertThat(safety().isWalkModel()).isTrue();
        assertThat(notices).isEmpty();
    }

    @Test
    void aNamedModelAndASavedMapKeepTheirLevels() {
        map.load(OpenFlags.parse(town, List.of("--model", "class")));
        assertThat(safety().description()).contains("road class");

        Path saved = folder.resolve("town.wmap.json");
        PlainMapWriter.write(MapOpener.open(town).map(), saved);
        map.open(saved.toString());
        assertThat(safety().description()).contains("road class");
    }

    @Test
    void eachFactorSaysHowMuchItTouchesAndWhatIsUnknown() {
        ScoringModel model = open(new ScoringModel(map, background, notices::add));
        map.open(town);
        settle();
        assertThat(model.extents.get())
                .containsEntry(Factor.TRAFFIC, "On 75% of roads; pavement unknown on 75%")
                .containsEntry(Factor.LIGHTING, "Lacking on 0% of roads; unknown on 25%")
                .containsEntry(Factor.STEPS, "On 25% of roads");
    }

    @Test
    void resettingTheWeightsKeepsTheOtherSettings() {
        map.open(town);
        settle();
        ScoringModel model = open(new ScoringModel(map, background, notices::add));
        model.change(scoring -> scoring.withWalk(new WalkSettings(Map.of(Factor.TRAFFIC, 0.0), true, true)));
        assertThat(safety().level(0)).isEqualTo(10);

        model.resetWeights();
        assertThat(safety().level(0)).isEqualTo(7);
        assertThat(safety().scoring().walk()).isEqualTo(new WalkSettings(Map.of(), true, true));
    }
}
