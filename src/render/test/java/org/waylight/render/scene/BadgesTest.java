package org.waylight.render.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.render.canvas.Viewport;

class BadgesTest {
    private static final Viewport VIEW = new Viewport(new Point(200, 0), 2, 940, 650, 1);

    /** The places lie along one road, so many metres from the start. */
    private static Answer answerAt(int... metres) {
        NetworkBuilder builder = new NetworkBuilder(Projection.PLANE);
        builder.addVertex("a", new Point(0, 0));
        builder.addVertex("b", new Point(400, 0));
        builder.addRoad(Road.between("ab", 0, 1));
        RoadMap map = RoadMap.of(builder.build())
                .withPois(IntStream.range(0, metres.length)
                        .mapToObj(i -> new Poi("p" + i, "", "", Location.onRoad(0, 1000 * metres[i])))
                        .toList());
        Query query = Query.of(Catalog.algorithm("nearest", "ine"), Location.atVertex(0));
        return new Solver().answer(map, query.with("k", metres.length));
    }

    private static void assertApart(List<Point> centres) {
        double least = Double.POSITIVE_INFINITY;
        for (int one = 0; one < centres.size(); one++) {
            for (int other = 0; other < one; other++) {
                least = Math.min(least, centres.get(one).distanceTo(centres.get(other)));
            }
        }
        assertThat(least).isGreaterThan(2 * Badges.RADIUS);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 60, 300, 2000})
    void noBadgeOverlapsAnotherOrAnEnd(int spread) {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            List<Point> ends = List.of(new Point(0, 0), new Point(40, 10));
            List<Point> places = IntStream.range(0, Badges.MOST)
                    .mapToObj(i -> new Point(spread * random.nextGaussian(), spread * random.nextGaussian()))
                    .toList();
            BadgeLayout layout = new BadgeLayout(ends, places);

            List<Point> centres = new ArrayList<>(ends);
            IntStream.range(0, places.size()).mapToObj(layout::spotOf).forEach(centres::add);
            centres.add(layout.spotForAnother(places.get(0)));
            assertApart(centres);
        }
    }

    @Test
    void onlyCrowdedBadgesMoveAndNotFar() {
        Badges badges = new Badges(VIEW, answerAt(2, 100, 101, 200), 4);

        assertThat(IntStream.range(0, 4).mapToObj(rank -> badges.spotOf(rank).distanceTo(badges.placeOf(rank))))
                .allMatch(metres -> metres * VIEW.scale() < 45)
                .map(metres -> metres > 0)
                .containsExactly(true, false, true, false);
        assertThat(badges.shown().mapToObj(badges::spotOf)).allMatch(spot -> spot.y() >= 0);
    }

    @Test
    void aBadgeStaysPutWhileOthersAppearAndWhileTheMapIsPanned() {
        Answer answer = answerAt(1, 2, 3, 4, 20, 21);
        Point first = new Badges(VIEW, answer, 1).spotOf(0);

        assertThat(new Badges(VIEW.zoomedTo(0.5, 0, 0), answer, 1).spotOf(0)).isNotEqualTo(first);
        assertThat(new Badges(VIEW.panned(333, -71), answer, 6).spotOf(0)).isEqualTo(first);
    }

    @Test
    void aClickOnAMovedBadgeFindsItsResultOnceThatIsShown() {
        Answer answer = answerAt(100, 100, 100);
        Point last = new Badges(VIEW, answer, 3).spotOf(2);
        double x = VIEW.screenX(last.x()) + 7;
        double y = VIEW.screenY(last.y()) - 7;

        assertThat(Badges.rankAt(VIEW, answer, 3, x, y)).hasValue(2);
        assertThat(Badges.rankAt(VIEW, answer, 2, x, y)).isEmpty();
        assertThat(Badges.rankAt(VIEW, answer, 3, VIEW.screenX(100), VIEW.screenY(0)))
                .hasValue(0);
        assertThat(Badges.rankAt(VIEW, answer, 3, VIEW.screenX(300), VIEW.screenY(0)))
                .isEmpty();
    }
}
