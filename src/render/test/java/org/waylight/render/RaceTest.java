package org.waylight.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.export.Cut;
import org.waylight.render.export.Pictures;
import org.waylight.render.route.Estimate;
import org.waylight.render.route.Race;
import org.waylight.render.route.Street;
import org.waylight.render.scene.Frame;
import org.waylight.render.trace.Replay;

class RaceTest {
    private static final RoadMap MAP = RenderTest.grid();
    private static final Viewport VIEW = new Viewport(new Point(450, 450), 0.2, 200, 240, 1);

    private static Query query(String algorithm) {
        return Query.placed(
                Catalog.algorithm("route", algorithm),
                Question.Ends.TWO_ON_ROADS,
                MAP.network(),
                new Point(40, 100),
                new Point(700, 570));
    }

    private final Race race = new Race(
            new Solver(),
            MAP,
            Stream.of("astar", "dijkstra", "bidirectional", "ch", "greedy")
                    .map(RaceTest::query)
                    .toList());

    private List<Frame> framesAt(int position) {
        return race.framesBeside(
                new Frame(new Backdrop(MAP, Palette.LIGHT, Set.of()), race.clock(), position, -1, null));
    }

    @Test
    void everyLaneHasTakenAsManyNodesUntilItEnds() {
        assertThat(race.clock().answer().query().algorithm().id()).isEqualTo("dijkstra");
        for (int position = 0; position <= race.clock().trace().size(); position++) {
            int tick = race.clock().trace().countAt(position, EventKind.SETTLE);
            for (int lane = 0; lane < race.lanes().size(); lane++) {
                Frame frame = framesAt(position).get(lane);
                Trace trace = frame.replay().trace();

                assertThat((long) trace.countAt(frame.position(), EventKind.SETTLE)
                                + trace.prunedAt(frame.position(), 1))
                        .isEqualTo(Math.min(tick, race.lanes().get(lane).work()))
                        .isEqualTo(race.workAt(race.lanes().get(lane), position));
            }
        }
        assertThat(framesAt(race.clock().trace().size())).allMatch(Frame::isAtEnd);
        assertThat(race.lanes()).map(race::placeOf).contains(1).element(1).isEqualTo(5);
    }

    @Test
    void aFilmOfItBeginsWithThePictureOfItsGrid() throws IOException {
        ByteArrayOutputStream film = new ByteArrayOutputStream();
        Pictures.write(
                "race.gif", this::framesAt, new Cut(0, race.clock().trace().size(), 1), VIEW, film);
        BufferedImage first = ImageIO.read(new ByteArrayInputStream(film.toByteArray()));

        assertThat(List.of(first.getWidth(), first.getHeight())).containsExactly(3 * 200, 2 * 240);
        assertThat(first.getRGB(500, 360))
                .as("the cell with no lane")
                .isEqualTo(Palette.LIGHT.card().getRGB());
    }

    @Test
    void theFiguresOfALandmarksTriangleAddUpAsShown() {
        Replay replay = Replay.record(new Solver(), MAP, query("alt"));
        List<Estimate> estimates = IntStream.range(0, replay.trace().size())
                .mapToObj(step -> Estimate.newestAt(replay, step + 1))
                .flatMap(Optional::stream)
                .filter(estimate -> !estimate.triangles().isEmpty() && estimate.h() >= 10)
                .toList();

        assertThat(estimates).isNotEmpty().allSatisfy(estimate -> {
            String[] sides = Estimate.figures(estimate.triangles().get(0))
                    .replaceAll("[, m]", "")
                    .split("−");
            assertThat(Double.parseDouble(sides[0]) - Double.parseDouble(sides[1]))
                    .isEqualTo(Math.rint(estimate.h()));
        });
    }

    @Test
    void aStreetKnowsTheTurnIntoIt() {
        NetworkBuilder builder = new NetworkBuilder(Projection.PLANE);
        List<Point> corners =
                List.of(new Point(0, 0), new Point(9, 0), new Point(20, 1), new Point(20, 9), new Point(30, 9));
        corners.forEach(corner -> builder.addVertex(corner.toString(), corner));
        IntStream.range(0, 4).forEach(road -> builder.addRoad(Road.between("r" + road, road, road + 1)));
        Network network = builder.build();

        assertThat(Street.along(
                        network,
                        IntStream.of(0, 2, 4, 6, 7).mapToObj(network::legOf).toList()))
                .map(Street::turn)
                .containsExactly(Street.Turn.START, Street.Turn.STRAIGHT, Street.Turn.LEFT, Street.Turn.RIGHT);
    }
}
