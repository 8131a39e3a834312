package org.waylight.engine.exits;

import java.util.ArrayList;
import java.util.List;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/** FAULTY, for a lesson: the bound of 3r as the paper prints it, used even when there is no result. */
public final class PrintedBound implements Algorithm {
    @Override
    public Question question() {
        return Exits.QUESTION;
    }

    @Override
    public String id() {
        return "printed-3r";
    }

    @Override
    public String title() {
        return "FAULTY: the 3r bound as printed";
    }

    @Override
    public List<String> pseudoCode() {
        return List.of("find the places within 3r", "S ← everywhere", "for each: S ← S ∩ or − its range");
    }

    @Override
    public void run(Search search) {
        TwoWayRoads roads = TwoWayRoads.of(search.solver(), search.map());
        long rangeMm = Units.millimetres(search.query().amount(Exits.R));
        Location client = roads.network.normalised(search.query().from());
        BoundedDijkstra near = PollingQuery.answer(search, roads, new ArrayList<>());
        near.growTo(3 * rangeMm);
        SegmentSet region = SegmentSet.connected(roads, client, road -> IntervalSet.span(0, roads.lastTick(road)));
        search.tracer()
                .note(
                        2,
                        Note.showing(
                                "Met " + Units.count(near.found.size(), "place")
                                        + " within 3r. The region starts as everywhere.",
                                List.of(Figure.onRoads(Figure.Kind.REGION, region.legs()))));
        for (int poi : near.found) {
            BoundedDijkstra range = new BoundedDijkstra(
                    roads, search, BoundedDijkstra.Spaces.of(search).other(), roads.placeOf(poi), false, 3);
            range.growTo(rangeMm);
            region.carve(range, rangeMm, near.poiMm(poi) <= rangeMm, false);
        }
        SegmentSet kept = SegmentSet.connected(roads, client, region::on);
        search.remark("This form is faulty, and is only for the lesson.");
        search.conclude(new SafeRegion(kept.legs(), kept.exits(), List.of()));
    }
}
