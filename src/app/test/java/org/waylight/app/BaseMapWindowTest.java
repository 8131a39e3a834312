package org.waylight.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.formats.MapOpener;
import org.waylight.formats.options.FileRole;
import org.waylight.render.canvas.MapColour;
import org.waylight.render.canvas.Palette;

/** The base map in the window: context from a file, the layers, and what a project keeps. */
@Tag("slow")
class BaseMapWindowTest extends WindowCase {
    @TempDir
    Path folder;

    /** The colour that the window shows at a point of the map. */
    private java.awt.Color shownAt(Point point) {
        await(window.canvas()::isSettled);
        AtomicInteger argb = new AtomicInteger();
        interact(() -> argb.set(window.canvas()
                .snapshot(null, null)
                .getPixelReader()
                .getArgb((int) bench.camera.shown().screenX(point.x()), (int)
                        bench.camera.shown().screenY(point.y()))));
        return new java.awt.Color(argb.get());
    }

    @Test
    void aFileOfPolygonsGoesUnderTheStreetsAndIntoTheProject() throws IOException {
        Bounds pond = Bounds.around(
                new Point(map().extent().maxX() + 200, map().extent().centre().y()), 60);
        String corners = Stream.concat(
                        pond.corners().stream(), pond.corners().stream().limit(1))
                .map(map().network().projection()::unproject)
                .map(at -> at.x() + " " + at.y())
                .collect(joining(", "));
        Path file = Files.writeString(folder.resolve("shapes.csv"), "id,wkt\n1,\"POLYGON((" + corners + "))\"\n");

        interact(() -> bench.imports.offer(file, FileRole.CONTEXT));
        idle();
        clickOn(node -> node instanceof ComboBox<?> box && "Draw as".equals(box.getAccessibleText()))
                .type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.ENTER);
        idle();
        clickOn("Import");
        finish();
        interact(() -> bench.camera.centreOn(pond.centre(), 0));
        assertThat(shownAt(pond.centre())).isEqualTo(MapColour.WATER.in(Palette.DARK));
        push(KeyCode.CONTROL, KeyCode.T);
        assertThat(shownAt(pond.centre())).isEqualTo(MapColour.WATER.in(Palette.LIGHT));

        Path project = folder.resolve("pond.waylight");
        interact(() -> bench.projects.saveTo(project, () -> {}));
        idle();
        assertThat(MapOpener.open(project.toString()).map().baseMap().waterCount())
                .isEqualTo(1);
        push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(map().baseMap().features()).isEmpty();
    }
}
