package org.waylight.engine.zones;

import java.util.List;
import org.waylight.engine.example.ExampleSource;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Trials;
import org.waylight.engine.search.Algorithm;

/** The question "which roads keep me in safe zones?" and the algorithms that answer it. */
public final class ZoneRouting extends ZoneQuestion implements ExampleSource {
    public ZoneRouting() {
        super("zone-route", "Route via zones", "Which roads keep me in safe zones?", Ends.TWO_ON_ROADS);
    }

    @Override
    public List<Algorithm> algorithms() {
        return List.of(new RoadDijkstra(), new RoadZoneSearch(true), new RoadZoneSearch(false));
    }

    @Override
    public List<Scene> candidates(Trials trials) {
        return new ZoneExamples(trials).onRoads();
    }

    @Override
    public Algorithm reference() {
        return new ZoneRoutingReference();
    }
}
