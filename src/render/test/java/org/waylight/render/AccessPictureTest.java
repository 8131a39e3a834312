package org.waylight.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.access.AccessMap;
import org.waylight.engine.access.Bands;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.render.access.AccessColour;
import org.waylight.render.access.BandColours;
import org.waylight.render.access.StreetColours;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pixels;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.export.Cut;
import org.waylight.render.export.Pictures;
import org.waylight.render.scene.Frame;
import org.waylight.render.trace.Replay;

class AccessPictureTest {
    private static final Viewport VIEW = new Viewport(new Point(450, 450), 0.6, 800, 800, 1);

    private final RoadMap map = RenderTest.grid();
    private final Query query =
            Query.ofWholeMap(Catalog.algorithm("access", "multi-source")).with("within", 250);
    private final Replay replay = Replay.record(new Solver(), map, query);
    private final Frame end = new Frame(
            new Backdrop(map, Palette.LIGHT, Set.of()), replay, replay.trace().size(), -1, null);

    private static Color colourAt(BufferedImage picture, Viewport view, double x, double y) {
        return new Color(
                picture.getRGB((int) (view.screenX(x) * view.density()), (int) (view.screenY(y) * view.density())));
    }

    /** The park is at (200, 200), so the band changes every 50 m along the road east of it. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 2})
    void eachPointOfAStreetHasTheColourOfItsBand(double density) {
        Viewport view = VIEW.resized(800, 800, density);

        BufferedImage picture = Pictures.of(end, view);

        for (int band = 0; band <= Bands.FAR; band++) {
            assertThat(colourAt(picture, view, 225 + 50 * band, 200))
                    .as("band %d", band)
                    .isEqualTo(AccessColour.ofBand(Palette.LIGHT, band));
        }
    }

    @Test
    void theColoursSpreadFromThePlacesAsTheSearchPlays() {
        BufferedImage early = Pictures.of(end.at(replay.trace().size() / 2), VIEW);

        assertThat(colourAt(early, VIEW, 275, 200)).isEqualTo(AccessColour.ofBand(Palette.LIGHT, 1));
        assertThat(colourAt(early, VIEW, 875, 200)).isNotEqualTo(AccessColour.ofBand(Palette.LIGHT, Bands.FAR));
        assertThat(colourAt(Pictures.of(end, VIEW), VIEW, 875, 200))
                .isEqualTo(AccessColour.ofBand(Palette.LIGHT, Bands.FAR));
    }

    @Test
    void aViewThatHasMovedKeepsNothingOfTheOneBefore() throws Exception {
        Viewport moved = VIEW.panned(37, 11);
        Pictures.of(end, VIEW);

        int[] afterAnother = Pixels.of(Pictures.of(end, moved));

        assertThat(afterAnother).isEqualTo(paintedAfresh(end, moved));
    }

    @Test
    void aRoadHasOneShadeOnlyIfAllItsPointsHaveIt() {
        AccessMap access = AccessMap.of(replay.answer()).orElseThrow();
        int whole = 0;
        for (long radiusMm = 0; radiusMm < 1_200_000; radiusMm += 35_000) {
            BandColours colours = new BandColours(access, radiusMm);
            for (int road = 0; road < map.network().roadSlots(); road++) {
                if (colours.shadeOf(road) != StreetColours.MIXED) {
                    whole++;
                    for (int offsetMm = 0; offsetMm <= map.network().lengthMm(road); offsetMm += 5_000) {
                        assertThat(colours.shadeAt(road, offsetMm)).isEqualTo(colours.shadeOf(road));
                    }
                }
            }
        }
        assertThat(whole).isGreaterThan(map.network().roadSlots());
    }

    @Test
    void aStepLooksTheSameWhicheverWasPaintedBefore() throws Exception {
        for (int tenths : new int[] {10, 3, 8, 0, 10, 5}) {
            Frame frame = end.at(replay.trace().size() * tenths / 10);

            assertThat(Pixels.of(Pictures.of(frame, VIEW))).isEqualTo(paintedAfresh(frame, VIEW));
        }
    }

    /** A new thread has kept nothing from earlier pictures. */
    private static int[] paintedAfresh(Frame frame, Viewport view) throws Exception {
        return CompletableFuture.supplyAsync(
                        () -> Pixels.of(Pictures.of(frame, view)), task -> new Thread(task).start())
                .get();
    }

    @Test
    void vectorGraphicsHaveTheStreetsAsLines() throws IOException {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        Color nearest = AccessColour.ofBand(Palette.LIGHT, 0);

        Pictures.write("access.svg", position -> List.of(end), Cut.at(end.position()), VIEW, svg);

        assertThat(svg.toString(UTF_8))
                .contains("stroke=\"rgb(%d,%d,%d)\"".formatted(nearest.getRed(), nearest.getGreen(), nearest.getBlue()))
                .doesNotContain("<image");
    }
}
