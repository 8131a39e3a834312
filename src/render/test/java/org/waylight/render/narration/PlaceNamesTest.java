package org.waylight.render.narration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.TravelTimes;

class PlaceNamesTest {
    private static final RoadInfo FOOTWAY = new RoadInfo("", RoadClass.FOOTWAY, 0);

    private final Network town = row(
            new RoadInfo("Vasagatan", RoadClass.SECONDARY, 0),
            new RoadInfo("Allén", RoadClass.RESIDENTIAL, 0),
            FOOTWAY,
            FOOTWAY,
            FOOTWAY,
            RoadInfo.UNKNOWN);

    /** One-way roads of 100 m, end to end along the x axis. Road i leads from junction i to the next. */
    private static Network row(RoadInfo... infos) {
        NetworkBuilder builder = new NetworkBuilder(Projection.PLANE);
        builder.addVertex("v0", new Point(0, 0));
        for (int i = 0; i < infos.length; i++) {
            builder.addVertex("v" + (i + 1), new Point(100 * (i + 1), 0));
            builder.addRoad(
                    new Road("r" + i, i, i + 1, Road.DRAWN_LENGTH, true, List.of(), infos[i], TravelTimes.NONE));
        }
        return builder.build();
    }

    @Test
    void aJunctionGoesByTwoStreetsThenByOneThenByOneCloseBy() {
        assertThat(List.of(1, 2, 3, 4, 6))
                .map(junction -> PlaceNames.of(town, Location.atVertex(junction)))
                .containsExactly("Vasagatan at Allén", "Allén", "a footway near Allén", "a footway", "an unnamed road");
    }

    @Test
    void aSentenceOnAJunctionDoesNotTakeItForItsStreet() {
        assertThat(PlaceNames.asJunction(town, 1)).isEqualTo("Vasagatan at Allén");
        assertThat(PlaceNames.asJunction(town, 2)).isEqualTo("a junction on Allén");
    }

    @Test
    void aSpotInsideARoadGoesByThatRoadOrOneCloseBy() {
        assertThat(List.of(0, 2, 5))
                .map(road -> PlaceNames.of(town, Location.onRoad(road, 40_000)))
                .containsExactly("Vasagatan", "a footway near Allén", "an unnamed road");
    }

    @Test
    void aShortNameIsOneStreetAtMost() {
        assertThat(List.of(90, 260, 450, 550))
                .map(x -> PlaceNames.street(town, new Point(x, 5)))
                .containsExactly("Vasagatan", "Allén", "a footway", "road r5");
        Point farOff = new Point(0, 9000);
        assertThat(PlaceNames.street(town, farOff)).isEqualTo(Projection.PLANE.format(farOff));
    }

    @Test
    void aMapWithNoNamesGoesByIds() {
        Network graph = row(RoadInfo.UNKNOWN, RoadInfo.UNKNOWN);

        assertThat(PlaceNames.ofJunction(graph, 1)).isEqualTo("junction v1");
        assertThat(PlaceNames.asJunction(graph, 1)).isEqualTo("junction v1");
        assertThat(PlaceNames.of(graph, Location.onRoad(1, 40_000))).isEqualTo("road r1");
    }
}
