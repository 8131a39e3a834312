package org.waylight.engine.zones;

import java.util.List;
import org.waylight.engine.example.ExampleSource;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Trials;
import org.waylight.engine.search.Algorithm;

/** The question "which line across open ground keeps me in safe zones?" and the algorithms that answer it. */
public final class ZoneCrossing extends ZoneQuestion implements ExampleSource {
    public ZoneCrossing() {
        super("zone-crossing", "Across open ground", "Which line keeps me in safe zones?", Ends.TWO_ANYWHERE);
    }

    @Override
    public List<Algorithm> algorithms() {
        return List.of(
                new BoundarySearch(),
                new PlaneZoneSearch(ZoneGraph.Method.HYPEREDGES),
                new PlaneZoneSearch(ZoneGraph.Method.IMPROVED_NAIVE),
                new PlaneZoneSearch(ZoneGraph.Method.NAIVE));
    }

    @Override
    public List<Scene> candidates(Trials trials) {
        return new ZoneExamples(trials).acrossOpenGround();
    }

    @Override
    public Algorithm reference() {
        return new ZoneCrossingReference();
    }
}
