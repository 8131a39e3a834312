package org.waylight.engine.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SnapTest {
    /*
     *   y=100   c=====d      an island
     *   y=0   a---------b    the main network, twice as long as drawn
     */
    private static Network network() {
        NetworkBuilder builder = new NetworkBuilder(Projection.PLANE);
        builder.addRoad(Road.between(
                        "main", builder.addVertex("a", new Point(0, 0)), builder.addVertex("b", new Point(5000, 0)))
                .withLength(10_000));
        builder.addRoad(Road.between(
                "island", builder.addVertex("c", new Point(100, 100)), builder.addVertex("d", new Point(200, 100))));
        return builder.build();
    }

    @Test
    void offsetsScaleWithAGivenLength() {
        assertThat(Snap.require(network(), new Point(1000, -30), 500))
                .isEqualTo(new Snap(Location.onRoad(0, 2_000_000), 30));
    }

    @Test
    void anIslandWinsOnlyIfOverFiftyMetresNearer() {
        assertThat(Snap.require(network(), new Point(150, 75), 500).location().road())
                .isEqualTo(0);
        assertThat(Snap.require(network(), new Point(150, 75.1), 500).location().road())
                .isEqualTo(1);
    }

    @Test
    void aFarPointIsRefusedAndASwapIsSuggested() {
        assertThatThrownBy(() -> Snap.require(network(), new Point(0, 4000), 500))
                .hasMessageContaining("more than 500 m")
                .hasMessageContaining("swapped");
        assertThatThrownBy(() -> Snap.require(network(), new Point(4000, 4000), 500))
                .hasMessage("the nearest road is 4,000 m away, more than 500 m");
    }

    @Test
    void groundLengthsAreTrueFarFromTheCentre() {
        // On WGS 84 a degree of latitude is 111,412 m at 60°, and a degree of longitude 55,800 m.
        Projection projection = Projection.centredOn(10, 50);
        assertThat(projection.groundMetres(projection.project(20, 59.995), projection.project(20, 60.005)))
                .isCloseTo(1114.12, within(0.03));
        assertThat(projection.groundMetres(projection.project(20, 60), projection.project(20.01, 60)))
                .isCloseTo(558.0, within(0.03));
        assertThat(projection.unproject(projection.project(20, 60)).distanceTo(new Point(20, 60)))
                .isLessThan(1e-10);
    }

    @Test
    void aMapMayLieAcrossTheDateLine() {
        Projection projection = Projection.centredOn(179.999, 0);
        assertThat(projection.groundMetres(projection.project(179.999, 0), projection.project(-179.999, 0)))
                .isCloseTo(222.64, within(0.01));
    }
}
