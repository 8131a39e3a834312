package org.waylight.engine.route;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Heuristic;
import org.waylight.engine.search.ImmutableIndex;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.QueueOrder;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.search.Weighting;

/**
 * ALT (Goldberg and Harrelson, 2005): A* whose lower bound comes from {@link Landmarks} and the triangle inequality.
 *
 * <p>Unlike the straight line, the bound knows of rivers and one-way roads, so far fewer junctions have an f below the
 * route's length. It is consistent, so the search is exact. The run keeps its {@link LandmarkBounds} as a finding.
 */
final class Alt extends RouteSearch {
    /** The landmarks by length. An edit of a road builds them anew. */
    private record Index(Network network, Landmarks landmarks) implements ImmutableIndex {
        @Override
        public boolean catchUp(RoadMap map) {
            return map.network() == network;
        }
    }

    /** All landmarks are built whatever this says, so changing it costs nothing. */
    private static final Parameter.Amount LANDMARKS = new Parameter.Amount(
            "landmarks", "Landmarks in use", "", "", 1, Landmarks.COUNT, Landmarks.COUNT, (double) Landmarks.COUNT);

    private static final List<Variable> VARIABLES = Variables.ofSearch("the best bound by any landmark");

    Alt() {
        super("alt", "Landmarks (ALT)", AStar.CODE, QueueOrder.LEAST_TOTAL);
    }

    @Override
    Heuristic heuristic(Search search, RouteGraph graph) {
        Network network = graph.network();
        Index index = search.solver()
                .index(
                        search.map(),
                        Index.class,
                        "",
                        () -> new Index(
                                network, new Landmarks(network, Weighting.length(network), search.solver()::progress)));
        LandmarkBounds bounds =
                new LandmarkBounds(index.landmarks, (int) search.query().amount(LANDMARKS), graph);
        search.conclude(bounds);
        return bounds;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(LANDMARKS);
    }

    @Override
    public String citation() {
        return "Goldberg and Harrelson, 2005";
    }

    @Override
    public List<Variable> variables() {
        return VARIABLES;
    }

    @Override
    public Optional<Construction> construction() {
        return Optional.of(
                (solver, map, query) -> new LandmarkBuild(Weighting.length(map.network()), Objective.LENGTH));
    }
}
