package org.waylight.engine.route;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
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
 * of the whole network for each, or one if every road costs the same both ways. The tables take 8 bytes for each
 * landmark and vertex. Immutable.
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

    /**
     * @param weighting must not depend on the cost so far
     * @param progress hears the share that has been built, on this thread
     */
    public Landmarks(Network network, Weighting weighting, DoubleConsumer progress) {
        this(network, weighting);
        Adjacency outgoing = priced(network.outgoing(), network);
        boolean isSymmetric = network.isSymmetric() && network.roads().allMatch(road -> isEvenBothWays(network, road));
        Adjacency incoming = isSymmetric ? outgoing : priced(network.incoming(), network);
        // With the prices in place of the lengths, the searches take the fast path of a search by length.
        Searches searches = (purpose, source, moves) -> BestFirstSearch.on(
                new AdjacencyGraph(network.vertexCount(), purpose == Purpose.TO_LANDMARK ? incoming : outgoing),
                Weighting.length(network));
        chooseAndMeasureFrom(network, searches, share -> progress.accept(isSymmetric ? share : share / 2));
        if (isSymmetric) {
            for (int at = 0; at < costs.length; at += 2) {
                costs[at + 1] = costs[at];
            }
        } else {
            IntStream.range(0, COUNT).parallel().forEach(landmark -> measureTo(landmark, network, searches));
        }
        progress.accept(1);
    }

    /** Runs every search, one after another. */
    Landmarks(Network network, Weighting weighting, Searches searches) {
        this(network, weighting);
        chooseAndMeasureFrom(network, searches, share -> {});
        IntStream.range(0, COUNT).forEach(landmark -> measureTo(landmark, network, searches));
    }

    private Landmarks(Network network, Weighting weighting) {
        this.weighting = weighting;
        costs = new int[2 * COUNT * network.vertexCount()];
    }

    int costFrom(int landmark, int vertex) {
        return costs[2 * (vertex * COUNT + landmark)];
    }

    int costTo(int landmark, int vertex) {
        return costs[2 * (vertex * COUNT + landmark) + 1];
    }

    private Adjacency priced(Adjacency moves, Network network) {
        return Adjacency.of(network.vertexCount(), sink -> {
            for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
                for (int move = moves.begin(vertex); move < moves.end(vertex); move++) {
                    long price = weighting.weight(moves.arc(move), moves.lengthMm(move), 0);
                    sink.add(vertex, moves.neighbour(move), (int) Math.min(FAR, price), moves.arc(move));
                }
            }
        });
    }

    private boolean isEvenBothWays(Network network, int road) {
        return weighting.weight(Adjacency.forwardArc(road), network.lengthMm(road), 0)
                == weighting.weight(Adjacency.backwardArc(road), network.lengthMm(road), 0);
    }

    private void chooseAndMeasureFrom(Network network, Searches searches, DoubleConsumer progress) {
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
        int[] nearest = new int[candidates.length];
        for (int landmark = 0; landmark < COUNT; landmark++) {
            Search.stopIfCancelled();
            progress.accept((landmark + 1.0) / (COUNT + 1));
            if (landmark < 2) {
                Arrays.fill(nearest, FAR);
            }
            vertices[landmark] = furthest(candidates, nearest, Math.max(0, landmark - 1), seed);
            measure(
                    vertices[landmark],
                    2 * landmark,
                    searches.begin(Purpose.FROM_LANDMARK, vertices[landmark], network.outgoing())
                            .build(tree));
        }
    }

    private void measureTo(int landmark, Network network, Searches searches) {
        measure(
                vertices[landmark],
                2 * landmark + 1,
                searches.begin(Purpose.TO_LANDMARK, vertices[landmark], network.incoming())
                        .build(new SearchTree()));
    }

    /** Lowers each candidate's cost from its nearest landmark by the newest one, and returns the furthest candidate. */
    private int furthest(int[] candidates, int[] nearest, int newest, int fallback) {
        int best = fallback;
        int bestCost = -1;
        for (int i = 0; i < candidates.length; i++) {
            nearest[i] = Math.min(nearest[i], costFrom(newest, candidates[i]));
            if (nearest[i] > bestCost) {
                best = candidates[i];
                bestCost = nearest[i];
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
