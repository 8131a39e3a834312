package org.waylight.engine.safety;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.HilbertOrder;
import org.waylight.engine.map.MapDiff;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MapIndex;
import org.waylight.engine.search.Search;

/**
 * The index of {@link GuidedSearch}: a smaller graph with the same Pareto-optimal pairs of length and safety from every
 * vertex to every POI.
 *
 * <p>The vertices are cut into blocks along a Hilbert curve. Each block goes through a {@link Contraction} when a
 * search first reaches it, so a query pays only for the area that it touches. Vertices on the border of a block are
 * never contracted, so the blocks are independent, and an edit discards only those that it touches.
 */
final class ContractedGraph implements MapIndex {
    static final int BLOCK_SIZE = 2048;

    private final Measure measure;
    private final int blockSize;
    private final int[] verticesInOrder;
    private final int[] blockOf;
    private final @Nullable ShortcutList[] rows;
    private RoadMap map;

    ContractedGraph(RoadMap map, Measure measure, int blockSize) {
        this.map = map;
        this.measure = measure;
        this.blockSize = blockSize;
        Network network = map.network();
        verticesInOrder =
                HilbertOrder.of(IntStream.range(0, network.vertexCount()).toArray(), network.junctions()::point);
        blockOf = new int[network.vertexCount()];
        for (int i = 0; i < blockOf.length; i++) {
            blockOf[verticesInOrder[i]] = i / blockSize;
        }
        rows = new ShortcutList[blockOf.length];
    }

    static ContractedGraph of(Search search, Measure measure, int blockSize) {
        return search.index(
                ContractedGraph.class,
                List.of(measure, blockSize),
                () -> new ContractedGraph(search.map(), measure, blockSize));
    }

    /** The graph with every block contracted. */
    static ContractedGraph whole(Search search, Measure measure) {
        ContractedGraph graph = of(search, measure, BLOCK_SIZE);
        for (int first = 0; first < graph.verticesInOrder.length; first += BLOCK_SIZE) {
            graph.shortcutsFrom(graph.verticesInOrder[first], search);
        }
        return graph;
    }

    @Override
    public boolean catchUp(RoadMap next) {
        if (next != map) {
            MapDiff diff = new MapDiff(map, next);
            if (diff.isSmall()) {
                Arrays.stream(diff.vertices())
                        .map(vertex -> blockOf[vertex])
                        .distinct()
                        .flatMap(block -> Arrays.stream(membersOf(block)))
                        .forEach(vertex -> rows[vertex] = null);
            } else {
                Arrays.fill(rows, null);
            }
            map = next;
        }
        return true;
    }

    /** A vertex's outgoing edges. Its block is contracted first if need be, which does not count as search time. */
    ShortcutList shortcutsFrom(int vertex, Search search) {
        if (rows[vertex] == null) {
            Search.stopIfCancelled();
            search.untimed(() -> contractBlockOf(vertex, Contraction.Observer.SILENT));
        }
        return requireNonNull(rows[vertex]);
    }

    /** Contracts the block that holds a vertex, and returns the vertex's outgoing edges. */
    ShortcutList contractBlockOf(int vertex, Contraction.Observer observer) {
        return requireNonNull(new Contraction(map, new Costs(map, measure), membersOf(blockOf[vertex]), observer)
                .writeTo(rows)[vertex]);
    }

    long bytes() {
        return (long) Integer.BYTES * (verticesInOrder.length + blockOf.length) + ShortcutList.bytesOf(rows);
    }

    private int[] membersOf(int block) {
        return Arrays.copyOfRange(
                verticesInOrder, block * blockSize, Math.min(blockOf.length, (block + 1) * blockSize));
    }
}
