package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.MapDiff;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MapIndex;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.Search;

/**
 * The safety score based network Voronoi diagram (sections 6.1 and 6.2), as {@link SnvdSearch} uses it: each vertex's
 * cell, the {@link BorderDistances}, and each cell's table of unconstrained safest paths.
 *
 * <p>The paper cuts roads at the border points. Here no road is cut, and the tables join <i>gates</i> instead: the
 * vertices at either end of a road between two cells, and those from which a POI is entered. Every path through a cell
 * enters and leaves it at a gate, so the tables preserve all unconstrained safest paths. Building takes O(m log m),
 * plus one search of its cell for each gate. After a small edit only the affected cells are rebuilt (section 6.4).
 */
final class Snvd implements MapIndex {
    /** A cell whose gates times vertices exceed this gets no table, which would cost more than it saves. */
    private static final long LARGEST_TABLE_WORK = 300_000;

    private final Measure measure;
    private final CellAssignment assignment;
    private final int[] owners;
    private final BorderDistances distances;
    private final @Nullable ShortcutList[] rows;
    private final NodeValues scratch = new NodeValues();
    private RoadMap map;

    Snvd(RoadMap map, Measure measure) {
        this.map = map;
        this.measure = measure;
        assignment = new CellAssignment(map, measure, BestSources.Observer.SILENT);
        owners = IntStream.range(0, map.network().vertexCount())
                .map(assignment.bestPois::source)
                .toArray();
        distances = new BorderDistances(map, this::isInsideCell);
        rows = new ShortcutList[owners.length];
        tabulate(map.pois().indices());
    }

    static Snvd of(Search search, Measure measure) {
        return search.index(Snvd.class, measure, () -> new Snvd(search.map(), measure));
    }

    @Override
    public boolean catchUp(RoadMap next) {
        if (next == map) {
            return true;
        }
        MapDiff diff = new MapDiff(map, next);
        if (!diff.isSmall()) {
            return false;
        }
        map = next;
        BitSet dirty = new BitSet();
        BitSet cells = new BitSet();
        BitSet touched = new BitSet();
        Arrays.stream(diff.vertices()).forEach(dirty::set);
        assignment.repair(next, diff.vertices(), touched::set);
        touched.stream()
                .filter(vertex -> owners[vertex] != assignment.bestPois.source(vertex))
                .forEach(vertex -> {
                    markOwner(vertex, cells);
                    owners[vertex] = assignment.bestPois.source(vertex);
                    rows[vertex] = null;
                    dirty.set(vertex);
                    Network network = next.network();
                    network.roadsAt(network.junctions().junctionOf(vertex))
                            .flatMap(network::verticesOf)
                            .forEach(dirty::set);
                });
        dirty.stream().forEach(vertex -> markOwner(vertex, cells));
        distances.repair(next, this::isInsideCell, dirty.stream().toArray());
        tabulate(cells.stream().filter(next.pois()::exists));
        return true;
    }

    /** The POI whose cell holds a vertex; {@link BestSources#NONE} if none can be reached from it. */
    int ownerOf(int vertex) {
        return owners[vertex];
    }

    /** A gate's row of its cell's table; null if the vertex is no gate, or its cell has no table. */
    @Nullable
    ShortcutList shortcutsFrom(int vertex) {
        return rows[vertex];
    }

    BorderDistances distances() {
        return distances;
    }

    long bytes() {
        return assignment.bestPois.bytes()
                + (long) Integer.BYTES * owners.length
                + distances.bytes()
                + ShortcutList.bytesOf(rows);
    }

    private void markOwner(int vertex, BitSet cells) {
        if (owners[vertex] != BestSources.NONE) {
            cells.set(owners[vertex]);
        }
    }

    /**
     * Whether both ends of a road lie in one cell. The copies of a junction may lie in different cells, and all count.
     */
    boolean isInsideCell(int road) {
        Network network = map.network();
        int owner = owners[network.from(road)];
        return network.restrictsTurns()
                ? network.verticesOf(road).allMatch(vertex -> owners[vertex] == owner)
                : owners[network.to(road)] == owner;
    }

    private void tabulate(IntStream cells) {
        BitSet gates = new BitSet();
        CellTableBuilder tables =
                new CellTableBuilder(map.network(), new Costs(map, measure), owners, gates::get, scratch);
        cells.forEach(cell -> {
            Search.stopIfCancelled();
            List<Integer> members = membersOf(cell);
            List<Integer> ownGates = members.stream().filter(this::isGate).toList();
            ownGates.forEach(gates::set);
            members.forEach(vertex -> rows[vertex] = null);
            if ((long) members.size() * ownGates.size() <= LARGEST_TABLE_WORK) {
                ownGates.forEach(gate -> rows[gate] = tables.shortcutsFrom(gate));
            }
        });
    }

    /**
     * The vertices of a cell. Each has a path to the POI inside the cell, so a backward search from the POI finds them.
     */
    private List<Integer> membersOf(int cell) {
        List<Integer> members = new ArrayList<>();
        scratch.reset(owners.length);
        IntConsumer reach = vertex -> {
            if (owners[vertex] == cell && !scratch.isSet(vertex)) {
                scratch.set(vertex, 0);
                members.add(vertex);
            }
        };
        map.pois().entrances().neighbours(cell).forEach(reach);
        for (int i = 0; i < members.size(); i++) {
            map.network().incoming().neighbours(members.get(i)).forEach(reach);
        }
        return members;
    }

    private boolean isGate(int vertex) {
        Adjacency approaches = map.pois().approaches();
        IntPredicate foreign = other -> owners[other] != owners[vertex];
        return approaches.begin(vertex) < approaches.end(vertex)
                || distances.isBorder(vertex)
                || map.network().incoming().neighbours(vertex).anyMatch(foreign);
    }
}
