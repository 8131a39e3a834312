package org.waylight.engine.map;

import java.util.List;

/** An edit of one road, in a form that can be made again on the map of another mode of travel. */
public sealed interface RoadEdit {
    Stretch stretch();

    /**
     * A road as it was on the map that was edited. On that mode's map it is found by its id, and on the others by its
     * class and its line.
     *
     * @param line its points from end to end, {@link Projection#unproject unprojected}
     */
    record Stretch(TravelMode mode, String id, RoadClass roadClass, List<Point> line) {
        public Stretch {
            line = List.copyOf(line);
            if (line.size() < 2) {
                throw new InputException("a line needs at least 2 points");
            }
        }

        static Stretch of(RoadMap map, int road) {
            Network network = map.network();
            return new Stretch(
                    map.mode(),
                    network.id(road),
                    network.info(road).roadClass(),
                    network.shapes().pointsOf(road).stream()
                            .map(point -> PlaneChange.outside(network.projection(), point))
                            .toList());
        }

        List<Point> lineOn(Network network) {
            return line.stream().map(network.projection()::project).toList();
        }
    }

    /** A safety level, with the number of levels that the map had. */
    record Level(int level, int levels) {
        public Level {
            Safety.requireLevel(level, levels);
        }

        static Level of(RoadMap map, int road) {
            return new Level(map.safety().level(road), map.safety().levels());
        }

        /** The level at the same place on another scale. */
        int among(int count) {
            return levels == 1 ? count : 1 + (int) Math.round((level - 1.0) / (levels - 1) * (count - 1));
        }
    }

    /** What a road has besides its line, its level and its times. */
    record Traits(int lengthMm, boolean oneWay, RoadInfo info) {
        static Traits of(Network network, int road) {
            return new Traits(network.lengthMm(road), network.isOneWay(road), network.info(road));
        }

        /** A length that was measured on another computer may differ by its rounding. */
        boolean matches(Traits other) {
            return Math.abs(lengthMm - other.lengthMm) <= 1 && oneWay == other.oneWay && info.equals(other.info);
        }
    }

    /** A road of the source that was removed. */
    record Closed(Stretch stretch) implements RoadEdit {}

    /** A road of the source whose level was set by hand. */
    record Painted(Stretch stretch, Level level) implements RoadEdit {}

    /** A road of the source that was given times, by hand or by a table, or that had them taken away. */
    record Timed(Stretch stretch, TravelTimes travel) implements RoadEdit {}

    /** A road of the source with other traits. These depend on who travels, so they hold for one mode only. */
    record Altered(Stretch stretch, Traits traits) implements RoadEdit {}

    /** A road that the source lacks, between the junctions with these ids. */
    record Drawn(Stretch stretch, String from, String to, Traits traits, TravelTimes travel, Level level)
            implements RoadEdit {
        static Drawn of(RoadMap map, int road) {
            Network network = map.network();
            return new Drawn(
                    Stretch.of(map, road),
                    network.junctions().id(network.from(road)),
                    network.junctions().id(network.to(road)),
                    Traits.of(network, road),
                    network.travel(road),
                    Level.of(map, road));
        }
    }
}
