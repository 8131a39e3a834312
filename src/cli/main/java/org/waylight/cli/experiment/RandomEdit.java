package org.waylight.cli.experiment;

import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.formats.io.Words;

/** The kinds of random edit after which the repair of an index is timed. */
public enum RandomEdit {
    ADD_POI,
    REMOVE_POI,
    ADD_ROAD,
    REMOVE_ROAD,
    CHANGE_LEVEL;

    public String title() {
        return Words.of(this).replace('_', '-');
    }

    /**
     * The mean time to repair the index that a query uses. Each edit is made to the same map, and is undone outside the
     * timing.
     */
    public double meanRepairMillis(ExperimentSetup setup, Solver solver, RoadMap map, Query query) {
        Random random = new Random(setup.seed());
        return IntStream.range(0, setup.queries())
                .mapToDouble(i -> {
                    double millis = Measurement.indexMillis(solver, apply(map, random), query);
                    solver.answer(map, query);
                    return millis;
                })
                .average()
                .orElseThrow();
    }

    private RoadMap apply(RoadMap map, Random random) {
        Network network = map.network();
        int road = random.nextInt(network.roadSlots());
        int levels = map.safety().levels();
        return switch (this) {
            case ADD_POI ->
                MapEdits.addPoi(map, new Poi("added by the experiment", "", "", Location.atVertex(network.from(road))));
            case REMOVE_POI -> MapEdits.removePoi(map, random.nextInt(map.pois().slots()));
            case ADD_ROAD ->
                MapEdits.addRoad(
                        map,
                        Road.between(
                                "added by the experiment",
                                network.from(road),
                                network.outgoing()
                                        .neighbours(network.to(road))
                                        .map(network.junctions()::junctionOf)
                                        .max()
                                        .orElse(network.to(road))),
                        OptionalInt.of(1 + random.nextInt(levels)));
            case REMOVE_ROAD -> MapEdits.removeRoad(map, road);
            case CHANGE_LEVEL ->
                MapEdits.paint(map, 1 + (map.safety().level(road) + random.nextInt(levels - 1)) % levels, road);
        };
    }
}
