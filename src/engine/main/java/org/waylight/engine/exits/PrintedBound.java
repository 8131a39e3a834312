package org.waylight.engine.exits;

import static org.waylight.engine.search.SearchStep.REPORT;

import java.util.List;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Pruning;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/**
 * FAULTY, for a lesson: algorithm 1 of Yung, Yiu and Lo as printed. It looks only at the POIs within 3r (lemma 1) even
 * if there is no result, and then misses the POIs further off that bound the region.
 */
final class PrintedBound implements Algorithm {
    private static final PseudoCode FIND_POIS =
            PseudoCode.begin().searchLine("D′ ← RangeSearch(q, 3r)").line("R ← those of D′ within r", REPORT);

    private static final PseudoCode REFINE = FIND_POIS
            .nextPhase()
            .line("S ← everywhere", RangeSafeRegion.Line.INITIAL_REGION)
            .searchLine("for each p of D′: S ← S ∩ or − Υ(p, r)");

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
        return REFINE.lines();
    }

    @Override
    public String citation() {
        return "Yung, Yiu and Lo, algorithm 1";
    }

    @Override
    public void run(Search search) {
        TwoWayRoads roads = TwoWayRoads.of(search.solver(), search.map());
        long rangeMm = Units.millimetres(search.query().amount(Exits.R));
        Location client = roads.network.normalised(search.query().from());
        BoundedDijkstra near = PollingQuery.answer(search, roads, FIND_POIS).fromClient();
        near.growTo(3 * rangeMm);
        SegmentSet region = SegmentSet.connected(roads, client, roads::whole);
        search.tracer()
                .note(
                        REFINE.number(RangeSafeRegion.Line.INITIAL_REGION),
                        Note.showing(
                                "Met " + Units.count(near.foundPois().size(), "place")
                                        + " within 3r. The region starts as everywhere.",
                                List.of(Figure.onRoads(Figure.Kind.REGION, region.legs()))));
        for (int poi : near.foundPois()) {
            BoundedDijkstra range =
                    BoundedDijkstra.fromPoi(search, roads, poi, Pruning.NONE, SearchEvents.of(search, REFINE));
            range.growTo(rangeMm);
            if (near.poiMm(poi) <= rangeMm) {
                region.intersect(range, rangeMm);
            } else {
                region.subtract(range, rangeMm);
            }
        }
        SegmentSet kept = SegmentSet.connected(roads, client, region::on);
        search.remark("This form is faulty, and is only for the lesson.");
        search.conclude(new SafeRegion(kept.legs(), kept.exits(), List.of()));
    }
}
