package org.waylight.engine.exits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Shortfall;

/** The paper's BASIC and ADV. */
record SafeExitSearch(boolean isAdvanced) implements Algorithm {
    static final int SPARE_LINE = 4;
    static final int RANGE_LINE = 5;
    static final int CARVE_LINE = 6;
    static final int NEAREST_LINE = 7;

    @Override
    public Question question() {
        return Exits.QUESTION;
    }

    @Override
    public String id() {
        return isAdvanced ? "advanced" : "basic";
    }

    @Override
    public String title() {
        return isAdvanced ? "Advanced, with pruning" : "Basic";
    }

    @Override
    public List<String> pseudoCode() {
        return List.of(
                "find the results, search on to 3r",
                "S ← everywhere",
                "for each place p that was met:",
                isAdvanced ? "  skip p by τ (rules 6, 7)" : "  however near or far it is,",
                isAdvanced ? "  spread r from p (rule 5)" : "  spread r from p",
                "  S ← S ∩ that range, or S − it",
                "for k: grow S until a place ties");
    }

    @Override
    public List<PruningRule> rules() {
        return isAdvanced ? List.of(Exits.OUT_OF_REACH, Exits.NEAR_RESULT, Exits.FAR_PLACE) : List.of();
    }

    @Override
    public List<Parameter> parameters() {
        return isAdvanced ? List.of(Exits.ORDER) : List.of();
    }

    @Override
    public boolean reads(Parameter parameter, Function<Parameter, Object> values) {
        return parameter.equals(Exits.FORM)
                || parameter.equals(Question.K) == values.apply(Exits.FORM).equals("nearest");
    }

    @Override
    public void run(Search search) {
        TwoWayRoads roads = search.untimed(() -> TwoWayRoads.of(search.solver(), search.map()));
        if (roads.hasOneWay) {
            search.remark("Safe exits take every road as two-way, though this map has one-way roads.");
        }
        List<Integer> results = new ArrayList<>();
        BoundedDijkstra fromClient = PollingQuery.answer(search, roads, results);
        boolean forNearest = Exits.isForNearest(search.query());
        long radiusMm = forNearest
                ? results.stream().mapToLong(fromClient::poiMm).max().orElse(0)
                : Units.millimetres(search.query().amount(Exits.R));
        List<Leg> range = search.tracer().isOn()
                ? SegmentSet.within(roads, fromClient, radiusMm).legs()
                : List.of();
        SegmentSet region = forNearest
                ? new KnnSafeRegion(search, roads, fromClient, results, isAdvanced).grow()
                : new RangeSafeRegion(search, roads, fromClient, results).carve();
        search.conclude(new SafeRegion(region.legs(), region.exits(), range));
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        if (Exits.isForNearest(search.query()) || search.map().pois().count() == 0) {
            return Shortfall.outOfReach(search);
        }
        return Optional.of("No place is within r. At each exit one comes into range.")
                .filter(text -> search.found() == 0);
    }
}
