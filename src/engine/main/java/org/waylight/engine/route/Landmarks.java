package org.waylight.engine.route;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Network;
import org.waylight.engine.search.AdjacencyGraph;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Weighting;

/**
 * A few vertices on the rim of a network, with the cost from each to every vertex and back. They give the lower bounds
 * of ALT (Goldberg and Harrelson, "Computing the Shortest Path: A* Search Meets Graph Theory", 2005); see {@link
 * LandmarkBounds}.
 *
 * <p>Each landmark is the vertex of the main network that is furthest from those before it. Building takes two searches
 * of the whole network for each, and the tables take 8 bytes for each landmark and vertex. Immutable.
 */
public final class Landmarks {
    static final int COUNT = 12;

    /**
     * Stands for any higher cost, and for none. Capping a table keeps every triangle inequality in it true, so it only
     * weakens the bounds on a map that is over 2,000 km across.
     */
    static final int FAR = Integer.MAX_VALUE;

    final Weighting weighting;
    final int[] vertices = new int[COUNT];

    /** By vertex and then by landmark, the cost from the landmark and then the cost to it. */
    private final int[] costs;

    /** What a search of the build is for. */
    enum Purpose {
        FIRST_CHOICE,
        FROM_LANDMARK,
        TO_LANDMARK
    }

    /** Sets up each search of the build, so that {@link LandmarkBuild} can trace it. */
    interface Searches {
        BestFirstSearch.Builder begin(Purpose purpose, int source, Adjacency moves);
    }

    /** @param weighting must not depend on the cost so far */
    public Landmarks(Network network, Weighting weighting) {
        this(
                network,
                weighting,
                (purpose, source, moves) ->
                        BestFirstSearch.on(new AdjacencyGraph(network.vertexCount(), moves), weighting),
                IntStream.range(0, COUNT).parallel());
    }

    /** @param numbers those of all the landmarks, in parallel if the searches may run so */
    Landmarks(Network network, Weighting weighting, Searches searches, IntStream numbers) {
        this.weighting = weighting;
        costs = new int[2 * COUNT * network.vertexCount()];
        Arrays.fill(costs, FAR);
        int[] candidates = network.roads()
                .filter(network::isInMainNetwork)
                .map(network::from)
                .toArray();
        int seed = candidates.length == 0 ? 0 : candidates[0];
        SearchTree tree = new SearchTree();
        // The first landmark is the furthest from an arbitrary vertex, whose costs it then overwrites.
        measure(
                seed,
                0,
                searches.begin(Purpose.FIRST_CHOICE, seed, network.outgoing()).build(tree));
        for (int landmark = 0; landmark < COUNT; landmark++) {
            Search.stopIfCancelled();
            vertices[landmark] = furthest(candidates, Math.max(1, landmark), seed);
            measure(
                    vertices[landmark],
                    2 * landmark,
                    searches.begin(Purpose.FROM_LANDMARK, vertices[landmark], network.outgoing())
                            .build(tree));
        }
        numbers.forEach(landmark -> measure(
                vertices[landmark],
                2 * landmark + 1,
                searches.begin(Purpose.TO_LANDMARK, vertices[landmark], network.incoming())
                        .build(new SearchTree())));
    }

    int costFrom(int landmark, int vertex) {
        return costs[2 * (vertex * COUNT + landmark)];
    }

    int costTo(int landmark, int vertex) {
        return costs[2 * (vertex * COUNT + landmark) + 1];
    }

    /** The candidate whose nearest among the first so many landmarks is furthest. */
    private int furthest(int[] candidates, int landmarks, int fallback) {
        int best = fallback;
        int bestCost = -1;
        for (int vertex : candidates) {
            int nearest = FAR;
            for (int landmark = 0; landmark < landmarks; landmark++) {
                nearest = Math.min(nearest, costFrom(landmark, vertex));
            }
            if (nearest > bestCost) {
                best = vertex;
                bestCost = nearest;
            }
        }
        return best;
    }

    /** Fills one column of the table: an even one by a search from the source, and an odd one by a search to it. */
    private void measure(int source, int column, BestFirstSearch paths) {
        paths.addSource(source);
        paths.settleAll();
        for (int vertex = 0; vertex < costs.length / (2 * COUNT); vertex++) {
            costs[2 * COUNT * vertex + column] = (int) Math.min(FAR, paths.cost(vertex));
        }
    }
}
