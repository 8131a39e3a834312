package org.waylight.formats.roads;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.waylight.engine.map.HilbertOrder;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.search.Search;
import org.waylight.formats.features.UniqueIds;
import org.waylight.formats.options.Direction;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.tags.TurnRule;

/**
 * Cuts ways into roads at their ends, at every node that is used twice, and at barriers. Other nodes become shape
 * points.
 *
 * <p>The roads of a way are named "w7", "w7-2", "w7-3" and so on. Those numbers count only the junctions with other
 * streets. Where a barrier, a ferry or a square cuts "w7-2" again, its further parts are "w7-2.2" and "w7-2.3", so that
 * the ids in a user's scripts and tables do not shift.
 */
public final class WayCutter {
    /** A network, and for each of its roads the {@link Way#safetyValue} of the way that it came from. */
    public record Roads(Network network, List<Double> safetyValues) {}

    private final List<Point> points;
    private final IntFunction<String> nodeId;
    private final List<Way> ways;
    private final ImportLog log;
    private final NetworkBuilder builder;
    private final UniqueIds roadIds = new UniqueIds();
    private final List<Double> safetyValues = new ArrayList<>();

    /** How often each node occurs in the ways, and in the streets alone. An end counts twice, so over 1 means a cut. */
    private final int[] uses;

    private final int[] usesByStreets;
    private final int[] vertexOf;
    private final BitSet barriers = new BitSet();
    /** For each barrier, the class of each road that leads up to it. */
    private final Map<Integer, List<RoadClass>> armsOfBarrier = new HashMap<>();

    private final UniqueIds deadEndIds = new UniqueIds();
    private TurnResolver turns = new TurnResolver(List.of());
    private Function<Way, RoadInfo> describer = Way::info;

    public WayCutter(
            Projection projection, List<Point> points, IntFunction<String> nodeId, List<Way> ways, ImportLog log) {

        this.points = points;
        this.nodeId = nodeId;
        this.ways = new ArrayList<>(ways);
        this.log = log;
        builder = new NetworkBuilder(projection);
        uses = new int[points.size()];
        usesByStreets = new int[points.size()];
        vertexOf = new int[points.size()];
    }

    /** Nobody passes these nodes, so the roads that lead up to one become dead ends. */
    public WayCutter stoppingAt(BitSet nodes) {
        barriers.or(nodes);
        return this;
    }

    public WayCutter obeying(List<TurnRule> rules) {
        turns = new TurnResolver(rules);
        return this;
    }

    /** The function is called once for each road, in order of index, and says what is known of it. */
    public WayCutter describing(Function<Way, RoadInfo> infoOfNextRoad) {
        describer = infoOfNextRoad;
        return this;
    }

    public Roads cut() {
        Ferries.trim(ways, points, log);
        Squares.open(ways, points, barriers, log);
        ways.forEach(this::countUses);
        barriers.stream().filter(node -> uses[node] > 0).forEach(node -> uses[node] += 2);
        // Junctions that are near on the ground get indices that are near, so a search stays in the processor's cache.
        for (int node : HilbertOrder.of(
                IntStream.range(0, uses.length).filter(node -> uses[node] > 1).toArray(), points::get)) {
            vertexOf[node] = builder.addVertex(nodeId.apply(node), points.get(node));
        }
        ways.forEach(this::listArmsOfBarriers);
        ways.forEach(turns::watch);
        for (Way way : ways) {
            Search.stopIfCancelled();
            addRoadsOf(way);
        }
        turns.applyTo(builder, log);
        return new Roads(builder.build(), safetyValues);
    }

    private void countUses(Way way) {
        int asStreet = way.role().isStreet() ? 1 : 0;
        List<Integer> nodes = way.nodes();
        for (int i = 0, last = nodes.size() - 1; i <= last; i++) {
            int node = nodes.get(i);
            int times = i == 0 || i == last ? 2 : 1;
            uses[node] += times;
            usesByStreets[node] += times * asStreet;
        }
    }

    private void listArmsOfBarriers(Way way) {
        for (int i = 0; i < way.nodes().size() && !barriers.isEmpty(); i++) {
            if (barriers.get(way.nodes().get(i))) {
                armsOfBarrier
                        .computeIfAbsent(way.nodes().get(i), node -> new ArrayList<>())
                        .addAll(Collections.nCopies(
                                i == 0 || i == way.nodes().size() - 1 ? 1 : 2,
                                way.info().roadClass()));
            }
        }
    }

    private void addRoadsOf(Way way) {
        List<Integer> nodes = new ArrayList<>(way.nodes());
        if (way.direction() == Direction.BACKWARD) {
            Collections.reverse(nodes);
        }
        String numbered = "";
        int part = 0;
        int start = 0;
        for (int i = 1; i < nodes.size(); i++) {
            if (uses[nodes.get(i)] > 1) {
                part = start == 0
                                || usesByStreets[nodes.get(start)] > 1
                                || !way.role().isStreet()
                        ? 1
                        : part + 1;
                numbered = part == 1 ? roadIds.claim(way.id()) : numbered;
                List<Integer> stretch = nodes.subList(start, i + 1);
                Road road = new Road(
                        part == 1 ? numbered : roadIds.claim(numbered + "." + part),
                        vertexAt(nodes.get(start), way),
                        vertexAt(nodes.get(i), way),
                        Road.DRAWN_LENGTH,
                        way.direction() != Direction.BOTH,
                        bendsOf(stretch),
                        describer.apply(way),
                        timesOf(stretch, way));
                turns.addRoad(builder.addRoad(road), road, way, nodes.get(start), nodes.get(i));
                safetyValues.add(way.safetyValue());
                start = i;
            }
        }
    }

    private List<Point> bendsOf(List<Integer> stretch) {
        Point[] bends = new Point[stretch.size() - 2];
        for (int i = 0; i < bends.length; i++) {
            bends[i] = points.get(stretch.get(i + 1));
        }
        return List.of(bends);
    }

    /**
     * The vertex for the end of a road. At a barrier each end gets one of its own. A barrier on a junction is mostly
     * the gate of a side road, drawn on the street, so two arms that are busier than all the others stay joined.
     */
    private int vertexAt(int node, Way way) {
        if (!barriers.get(node)) {
            return vertexOf[node];
        }
        List<RoadClass> arms = armsOfBarrier.getOrDefault(node, List.of()).stream()
                .sorted(Comparator.reverseOrder())
                .toList();
        String id = nodeId.apply(node);
        if (arms.size() > 2 && arms.get(1).compareTo(arms.get(2)) > 0) {
            return way.info().roadClass().compareTo(arms.get(1)) >= 0
                    ? vertexOf[node]
                    : builder.addVertex(deadEndIds.claim(id + "-side"), points.get(node));
        }
        String unique = deadEndIds.claim(id);
        return unique.equals(id) ? vertexOf[node] : builder.addVertex(unique, points.get(node));
    }

    /** A stretch gets its share of the time that its way takes. */
    private TravelTimes timesOf(List<Integer> stretch, Way way) {
        if (Double.isNaN(way.seconds())) {
            return TravelTimes.NONE;
        }
        double seconds =
                way.seconds() * Way.drawnLength(stretch, points) / Math.max(1e-9, Way.drawnLength(way.nodes(), points));
        return new TravelTimes(TravelTimeProfile.of(new TreeMap<>(Map.of(0.0, seconds))), TravelTimeProfile.NONE);
    }
}
