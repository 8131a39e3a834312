package org.waylight.render.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pixels;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.export.Pictures;
import org.waylight.render.live.LiveRenderer;
import org.waylight.render.scene.Frame;
import org.waylight.render.trace.Replay;

class DiagramTest {
    private static final RoadMap FORK = fork();
    private static final Viewport VIEW = Viewport.of(800, 600, 1).framing(Diagram.areaOf(FORK));

    /** From s to v by a safe way round a, or by a risky alley; and on to a place at p. */
    private static RoadMap fork() {
        NetworkBuilder graph = new NetworkBuilder(Projection.PLANE);
        List.of(
                        Map.entry("s", new Point(0, 0)),
                        Map.entry("a", new Point(4, 4)),
                        Map.entry("v", new Point(8, 0)),
                        Map.entry("p", new Point(13, 0)))
                .forEach(vertex -> graph.addVertex(vertex.getKey(), vertex.getValue()));
        graph.addRoad(Road.between("sa", 0, 1).withLength(4));
        graph.addRoad(Road.between("av", 1, 2).withLength(4));
        graph.addRoad(Road.between("sv", 0, 2).withLength(2));
        graph.addRoad(Road.between("vp", 2, 3).withLength(5).withOneWay(true));
        return MapEdits.addPoi(
                MapEdits.paint(RoadMap.of(graph.build()), 1, 2), new Poi("p", "Café", "", Location.atVertex(3)));
    }

    @Test
    void aJunctionShowsAllOfItsLabelsAndAPlaceRepeatsNone() {
        Replay replay = Replay.record(
                new Solver(),
                FORK,
                Query.of(Catalog.algorithm("safest-nearby", "ine"), Location.atVertex(0))
                        .with("k", 1)
                        .with("dc", 10));

        assertThat(LabelTable.at(replay, replay.trace().size()).rows())
                .filteredOn(row -> List.of("v", "p").contains(row.cells().get(0)))
                .extracting(
                        row -> row.cells().get(0) + " " + row.cells().get(1) + " from "
                                + row.cells().get(3),
                        row -> row.state().orElseThrow())
                .containsExactly(
                        tuple("v 2 from s", PathLabels.State.SETTLED), tuple("v 8 from a", PathLabels.State.SETTLED),
                        tuple("p 13 from v", PathLabels.State.PRUNED), tuple("p 7 from v", PathLabels.State.SETTLED));
    }

    @Test
    void aValueThatIsBeatenIsStruckOut() {
        Replay replay =
                route(MapEdits.changeRoad(FORK, 2, FORK.network().road(2).withLength(11)));

        LabelTable.Row v = LabelTable.at(replay, replay.trace().size()).rows().get(2);

        assertThat(v.cells()).containsExactly("v", "8", "a");
        assertThat(v.struck()).containsExactly("11");
        assertThat(LabelTable.at(replay, 0).rows())
                .allMatch(row -> row.cells().get(1).equals("∞"));
    }

    @Test
    void discsHaveTheColoursOfTheirStatesAndAOneWayRoadHasAnArrowhead() {
        BufferedImage picture = Pictures.of(frame(route(FORK), 4), VIEW);
        double radius = Diagram.radiusOfJunctions(FORK.network(), VIEW);

        assertThat(IntStream.of(0, 1, 3).mapToObj(vertex -> colourAt(picture, vertex, 0.72 * radius, 0)))
                .containsExactly(
                        DiagramColour.SETTLED.in(Palette.LIGHT),
                        DiagramColour.QUEUED_FILL.in(Palette.LIGHT),
                        Palette.LIGHT.card());
        assertThat(colourAt(picture, 3, -1.6 * radius, 0.17 * radius))
                .isEqualTo(DiagramColour.UNREACHED.in(Palette.LIGHT));
    }

    @Test
    void aNarrowViewKeepsTheStatesAndLeavesOutTheLabels() {
        Frame frame = frame(route(FORK), 4);
        int startCaption = Palette.LIGHT.mutedText().getRGB();
        Viewport lane = Viewport.of(200, 300, 3).framing(Diagram.areaOf(FORK));

        assertThat(Pictures.of(frame, VIEW).getRGB(0, 0, 800, 600, null, 0, 800))
                .contains(startCaption);
        assertThat(Pictures.of(frame, lane).getRGB(0, 0, 600, 900, null, 0, 600))
                .contains(DiagramColour.SETTLED.in(Palette.LIGHT).getRGB())
                .doesNotContain(startCaption);
    }

    @Test
    void theWindowDrawsWhatAnExportDoes() {
        Frame frame = frame(route(FORK), 6);
        LiveRenderer live = new LiveRenderer(Runnable::run, () -> {});

        assertThat(live.draw(frame, VIEW, VIEW)).isEqualTo(Pixels.of(Pictures.of(frame, VIEW)));
        assertThat(live.wasSharp()).isTrue();
    }

    @Test
    void aMagnifiedViewShowsTheSameGroundOnTheSamePixels() {
        Viewport large = VIEW.magnified(1.6);

        assertThat(List.of(large.pixelWidth(), large.pixelHeight())).containsExactly(800, 600);
        assertThat(1.6 * large.screenX(8)).isCloseTo(VIEW.screenX(8), within(1e-6));
    }

    @Test
    void parallelRoadsBowApartSoThatEachCanBeClicked() {
        Network twice = MapEdits.addRoad(FORK, Road.between("pv", 3, 2), OptionalInt.empty())
                .network();

        assertThat(Stream.of(0.75, -0.75)
                        .map(y -> Diagram.roadAt(twice, new Point(10.5, y), 0.1).orElseThrow()))
                .containsExactlyInAnyOrder(3, 4);
        assertThat(Diagram.roadAt(twice, new Point(10.5, 0), 0.1)).isEmpty();
    }

    private static Replay route(RoadMap map) {
        return Replay.record(
                new Solver(),
                map,
                Query.between(Catalog.algorithm("route", "dijkstra"), Location.atVertex(0), Location.atVertex(3)));
    }

    private static Frame frame(Replay replay, int position) {
        return new Frame(
                new Backdrop(
                        FORK, Palette.LIGHT, Diagram.usualLayers(replay.answer().question(), FORK)),
                replay,
                position,
                -1,
                null);
    }

    private static Color colourAt(BufferedImage picture, int vertex, double right, double down) {
        Point at = FORK.network().junctions().point(vertex);
        return new Color(picture.getRGB((int) (VIEW.screenX(at.x()) + right), (int) (VIEW.screenY(at.y()) + down)));
    }
}
