package org.waylight.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.PlacesLayer;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pixels;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.export.Cut;
import org.waylight.render.export.Pictures;
import org.waylight.render.live.LiveRenderer;
import org.waylight.render.narration.Narrator;
import org.waylight.render.scene.Frame;
import org.waylight.render.trace.Replay;

class RenderTest {
    private static final Viewport VIEW = new Viewport(new Point(450, 450), 0.7, 900, 700, 1);

    private final RoadMap map = grid();
    private final Replay replay = Replay.record(
            new Solver(),
            map,
            Query.of(Catalog.algorithm("safest-nearby", "ine"), Location.atVertex(44))
                    .with("k", 2));

    /** Ten junctions a side, 100 m apart, with a POI at two corners. */
    static RoadMap grid() {
        NetworkBuilder builder = new NetworkBuilder(Projection.PLANE);
        IntStream.range(0, 100)
                .forEach(
                        vertex -> builder.addVertex("v" + vertex, new Point(100 * (vertex % 10), 100 * (vertex / 10))));
        IntStream.range(0, 100)
                .filter(vertex -> vertex % 10 < 9)
                .forEach(vertex -> builder.addRoad(Road.between("e" + vertex, vertex, vertex + 1)));
        IntStream.range(0, 90).forEach(vertex -> builder.addRoad(Road.between("n" + vertex, vertex, vertex + 10)));
        return RoadMap.of(builder.build())
                .withPois(List.of(
                        new Poi("p", "Park", "", Location.atVertex(22)),
                        new Poi("q", "Quay", "", Location.atVertex(99))));
    }

    private Frame frame(int position) {
        return new Frame(new Backdrop(map, Palette.DARK, Set.of(PlacesLayer.LAYER)), replay, position, -1, null);
    }

    @Test
    void seekingGivesTheSameFrameAsPlayingOrRewinding() {
        int target = replay.trace().size() / 2;
        int[] sought = new LiveRenderer(Runnable::run, () -> {}).draw(frame(target), VIEW, VIEW);
        LiveRenderer player = new LiveRenderer(Runnable::run, () -> {});
        for (int position = 0; position < target; position += 17) {
            assertThat(Arrays.equals(player.draw(frame(position), VIEW, VIEW), sought))
                    .isFalse();
        }
        assertThat(Arrays.equals(player.draw(frame(target), VIEW, VIEW), sought))
                .isTrue();
        player.draw(frame(replay.trace().size()), VIEW, VIEW);
        assertThat(Arrays.equals(player.draw(frame(target), VIEW, VIEW), sought))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25, 2})
    void tilesLineUpWithAnExportedPicture(double density) {
        Viewport view = VIEW.resized(900, 700, density).panned(13.3, -7.7);
        int[] tiled = new LiveRenderer(Runnable::run, () -> {}).draw(frame(200), view, view);
        int[] whole = Pixels.of(Pictures.of(frame(200), view));
        assertThat(IntStream.range(0, whole.length)
                        .filter(i -> Math.abs((tiled[i] & 0xFF) - (whole[i] & 0xFF)) > 32)
                        .count())
                .isZero();
    }

    @Test
    void oldTilesStandInUntilNewOnesArePainted() {
        List<Runnable> waiting = new ArrayList<>();
        LiveRenderer renderer = new LiveRenderer(waiting::add, () -> {});
        renderer.draw(frame(0), VIEW, VIEW);
        waiting.remove(0).run();
        Viewport closer = VIEW.zoomedTo(1.4, 450, 350);
        int[] stretched = renderer.draw(frame(0), closer, closer);
        int onRoad = (int) closer.screenY(550) * closer.pixelWidth() + (int) closer.screenX(500);
        assertThat(stretched[onRoad]).isNotEqualTo(stretched[onRoad + 20]);
        assertThat(renderer.wasSharp()).isFalse();
        waiting.remove(0).run();
        renderer.draw(frame(0), closer, closer);
        assertThat(renderer.wasSharp()).isTrue();
    }

    @Test
    void aRunningZoomSharesItsTilesAndEndsSharp() {
        List<Runnable> waiting = new ArrayList<>();
        LiveRenderer renderer = new LiveRenderer(waiting::add, () -> {});
        Viewport view = VIEW;
        for (int step = 0; step < 6; step++) {
            view = VIEW.zoomedTo(0.7 + 0.02 * step, 450, 350);
            renderer.draw(frame(0), view, view);
            waiting.forEach(Runnable::run);
            waiting.clear();
        }
        assertThat(renderer.wasSharp()).isFalse();

        renderer.draw(frame(0), view, view);
        waiting.forEach(Runnable::run);
        int[] settled = renderer.draw(frame(0), view, view);

        assertThat(renderer.wasSharp()).isTrue();
        assertThat(Arrays.equals(settled, new LiveRenderer(Runnable::run, () -> {}).draw(frame(0), view, view)))
                .isTrue();
    }

    @Test
    void zoomingKeepsThePointUnderTheCursor() {
        assertThat(VIEW.zoomedTo(5, 100, 600).toMap(100, 600).distanceTo(VIEW.toMap(100, 600)))
                .isLessThan(1);
    }

    @Test
    void aGifsFramesAddUpToTheLastPicture() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Pictures.write("run.gif", position -> List.of(frame(position)), new Cut(200, 210, 1), VIEW, bytes);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        BufferedImage shown = new BufferedImage(900, 700, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i <= 10; i++) {
            shown.createGraphics().drawImage(reader.read(i), 0, 0, null);
        }
        int[] expected = Pixels.of(Pictures.of(frame(210), VIEW));

        assertThat(new Color(reader.read(10).getRGB(0, 0), true).getAlpha()).isZero();
        assertThat(Pixels.of(shown)[0] & 0xFFFFFF).isEqualTo(expected[0] & 0xFFFFFF);
        assertThat(IntStream.range(0, expected.length)
                        .filter(i -> Math.abs((Pixels.of(shown)[i] & 0xFF) - (expected[i] & 0xFF)) > 64)
                        .count())
                .isLessThan(10);
    }

    @Test
    void everyFontOfAnSvgHasFallbacksAndEveryTextItsWidth() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Pictures.write("run.svg", position -> List.of(frame(position)), Cut.at(210), VIEW, bytes);
        String svg = bytes.toString(StandardCharsets.UTF_8);

        assertThat(Pattern.compile("font-family=\"(.*?)\"")
                        .matcher(svg)
                        .results()
                        .map(font -> font.group(1)))
                .containsOnly("Inter, Helvetica, Arial, sans-serif");
        assertThat(Pattern.compile("<text [^>]*>").matcher(svg).results().map(MatchResult::group))
                .isNotEmpty()
                .allMatch(text -> text.contains("textLength="));
    }

    @Test
    void theNameOfAResultKeepsOutFromUnderAButton() {
        Rectangle roundThePark = new Rectangle((int) VIEW.screenX(200) - 90, (int) VIEW.screenY(200) - 40, 180, 80);
        Rectangle button = new Rectangle(roundThePark.x, roundThePark.y, 90, 80);
        List<Rectangle2D> everywhere = List.of(new Rectangle(900, 700));

        assertThat(pixelsIn(button, List.of())).isNotEqualTo(pixelsIn(button, everywhere));
        assertThat(pixelsIn(button, List.of(button))).isEqualTo(pixelsIn(button, everywhere));
        assertThat(pixelsIn(roundThePark, List.of(button)))
                .as("the name is still written")
                .isNotEqualTo(pixelsIn(roundThePark, everywhere));
    }

    /** A part of the last frame, drawn with no layers under some controls. */
    private int[] pixelsIn(Rectangle part, List<Rectangle2D> controls) {
        Frame last = new Frame(
                new Backdrop(map, Palette.DARK, Set.of()),
                replay,
                replay.trace().size(),
                -1,
                null);
        int[] pixels = new LiveRenderer(Runnable::run, () -> {}).draw(last, VIEW, VIEW, controls);
        return IntStream.range(0, pixels.length)
                .filter(i -> part.contains(i % VIEW.pixelWidth(), i / VIEW.pixelWidth()))
                .map(i -> pixels[i])
                .toArray();
    }

    @Test
    void anExportedPictureLeavesNoRoomForATimeline() {
        Viewport view =
                VIEW.exportedAs(900, 700).framing(map.network().junctions().bounds());

        assertThat(view.screenY(900)).isBetween(83.0, 85.0);
        assertThat(view.screenY(0)).isBetween(655.0, 657.0);
    }

    @Test
    void aSmallViewKeepsHalfOfItsHeightForTheAreaAndRoomForACaption() {
        Viewport view =
                Viewport.of(310, 260, 1).framing(map.network().junctions().bounds());

        assertThat(view.screenY(0) - view.screenY(900)).isGreaterThan(130);
        assertThat(view.screenY(0)).isLessThan(260 - 75);
    }

    @Test
    void aFramedAreaStaysBetweenTheLegendAndTheTimelineAndFramesAlikeAgain() {
        Viewport view = VIEW.framing(map.network().junctions().bounds());

        assertThat(view.screenY(900)).isBetween(83.0, 85.0);
        assertThat(view.screenY(0)).isBetween(565.0, 567.0);
        assertThat(view.framing(view.framedArea()).centre().distanceTo(view.centre()))
                .isLessThan(2);
    }

    @Test
    void anAreaAtTheEdgeOfTheLandIsFramedOffCentreAndASavedViewStaysPut() {
        Viewport wide = Viewport.of(1200, 600, 1);
        Bounds land = new Bounds(0, 0, 5000, 5000);
        Bounds nearEdge = new Bounds(100, 2000, 300, 2400);
        Bounds onEdge = new Bounds(0, 2000, 200, 2400);
        Bounds inland = new Bounds(2000, 2000, 2200, 2400);
        Viewport offMap = wide.framing(onEdge);

        assertThat(wide.framing(nearEdge, land).screenX(0)).isBetween(-1.0, 1.0);
        assertThat(wide.framing(onEdge, land).screenX(0)).as("the margin stays").isBetween(73.0, 75.0);
        assertThat(wide.framing(inland, land)).isEqualTo(wide.framing(inland));
        assertThat(wide.framing(offMap.framedArea(), land).centre().distanceTo(offMap.centre()))
                .isLessThan(2);
    }

    @Test
    void everyStepHasItsSentence() {
        assertThat(IntStream.rangeClosed(0, replay.trace().size())
                        .mapToObj(position -> Narrator.sentence(replay, position)))
                .allMatch(sentence -> sentence.endsWith("."))
                .contains("Found place 1: Park, 400 m away.")
                .anyMatch(sentence -> sentence.startsWith("Pruned at"));
    }

    @ParameterizedTest
    @EnumSource(Palette.class)
    void saferLevelsAreLighterSoHueIsNotNeeded(Palette palette) {
        assertThat(IntStream.rangeClosed(1, 15)
                        .mapToObj(level -> palette.level(level, 15))
                        .map(colour ->
                                0.2126 * colour.getRed() + 0.7152 * colour.getGreen() + 0.0722 * colour.getBlue())
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
