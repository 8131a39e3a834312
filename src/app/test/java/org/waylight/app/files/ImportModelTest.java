package org.waylight.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waylight.app.ModelCase;
import org.waylight.app.model.Appearance;
import org.waylight.app.model.Home;
import org.waylight.app.model.Warnings;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.Direction;
import org.waylight.formats.report.OneWayCodes;
import org.waylight.render.canvas.Palette;

/** The import dialog's view-model, on a street grid whose one-way column has codes of its own. */
class ImportModelTest extends ModelCase {
    @TempDir
    Path folder;

    private ImportModel model;

    @BeforeEach
    void offerStreets() throws IOException {
        Home home = new Home(folder);
        model = new ImportModel(
                map, new Appearance(home), new SimpleObjectProperty<>(Palette.DARK), home, background, notices::add);
        model.offer(
                List.of(
                        Files.writeString(
                                folder.resolve("streets.csv"),
                                """
                name,TrafDir,Other,wkt
                First,W,x,"LINESTRING(8 50, 8.002 50)"
                Second,W,x,"LINESTRING(8.002 50, 8.002 50.002)"
                Third,T,y,"LINESTRING(8.002 50.002, 8 50)"
                """)));
        settle();
    }

    private List<OneWayCodes.Code> codes() {
        return model.report.get().oneWayCodes().orElseThrow().codes();
    }

    private long oneWayRoads() {
        Network network = model.preview.get().arrival().opened().map().network();
        return network.roads().filter(network::isOneWay).count();
    }

    @Test
    void aCodeStaysUnclearUntilTheUserSaysWhatItMeans() {
        assertThat(codes())
                .containsExactly(
                        new OneWayCodes.Code("W", 2, Direction.BOTH, true),
                        new OneWayCodes.Code("T", 1, Direction.BOTH, true));
        assertThat(oneWayRoads()).isZero();
        model.chooseCode("W", Direction.FORWARD);
        assertThat(model.report.get())
                .as("the report stays while the file is read again")
                .isNotNull();
        settle();
        assertThat(codes()).extracting(OneWayCodes.Code::isUnclear).containsExactly(false, true);
        assertThat(oneWayRoads()).isEqualTo(2);
    }

    @Test
    void anotherColumnDropsTheCodesOfTheLast() {
        model.chooseCode("W", Direction.FORWARD);
        model.choose(ImportForm.fieldOf(Column.ONEWAY), "Other");
        settle();
        assertThat(codes()).extracting(OneWayCodes.Code::value).containsExactly("x", "y");
        assertThat(model.report.get().warnings()).noneMatch(warning -> warning.contains("does not occur"));
        model.choose(ImportForm.fieldOf(Column.ONEWAY), ImportForm.NO_COLUMN);
        settle();
        assertThat(model.report.get().oneWayCodes()).isEmpty();
    }

    @Test
    void thePictureOpensCloseUpAndFollowsAClick() {
        assertThat(model.picture.get().isCloseUp()).isTrue();
        model.switchZoom();
        settle();
        assertThat(model.picture.get().isCloseUp()).isFalse();
        Point clicked = model.picture.get().view().toMap(30, 40);
        model.lookCloserAt(30, 40);
        settle();
        assertThat(model.picture.get().view().centre()).isEqualTo(clicked);
    }

    @Test
    void aWarningNamesTheWindowsFieldAndNotTheScriptsKey() {
        assertThat(Warnings.forWindow("The option \"timezone\" converts them."))
                .isEqualTo("The field “Time zone” converts them.");
        assertThat(Warnings.inBrief(List.of("A.", "B.", "C.", "D.")))
                .isEqualTo("A.\nB.\nThe import report has 2 more.");
    }
}
