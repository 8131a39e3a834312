package org.waylight.engine.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;

/** An R-tree of the POIs, bulk-loaded in O(p log p) for p POIs, and built again when they change. */
public final class PoiRtree implements MapIndex {

    private final RoadMap map;
    private final STRtree tree = new STRtree();

    private final double leastMmPerUnit;

    public PoiRtree(RoadMap map) {
        this.map = map;
        leastMmPerUnit = map.network().leastMmPerUnit();
        map.pois().indices().forEach(poi -> {
            Point at = map.pois().point(poi);
            tree.insert(new Envelope(at.x(), at.x(), at.y(), at.y()), poi);
        });
        tree.build();
    }

    /** A POI, and a length that no path to it from some point is shorter than. */
    public record Neighbour(int poi, long lowerBoundMm) {}

    /**
     * Lists the POIs by their straight line from a point, the nearest first, opening only as much of the tree as is
     * read (Hjaltason and Samet, 1999).
     */
    public Iterator<Neighbour> nearestFirst(Point start) {
        record Entry(double distance, Boundable box) {}
        Envelope from = new Envelope(start.x(), start.x(), start.y(), start.y());
        PriorityQueue<Entry> queue = new PriorityQueue<>(Comparator.comparingDouble(Entry::distance));
        queue.add(new Entry(0, tree.getRoot()));
        Supplier<Neighbour> next = () -> {
            while (queue.element().box instanceof AbstractNode node) {
                queue.remove();
                for (Object each : node.getChildBoundables()) {
                    Boundable child = (Boundable) each;
                    queue.add(new Entry(from.distance((Envelope) child.getBounds()), child));
                }
            }
            Entry nearest = queue.remove();
            return new Neighbour(
                    (Integer) ((ItemBoundable) nearest.box).getItem(), (long) (nearest.distance * leastMmPerUnit));
        };
        return Stream.generate(next).limit(map.pois().count()).iterator();
    }

    @Override
    public boolean catchUp(RoadMap next) {
        return next.pois() == map.pois();
    }

    /**
     * Every POI that a path shorter than the limit could reach, the nearest in a straight line first. A road may be
     * shorter than it is drawn, so the circle is scaled by the map's least ratio of the two.
     */
    public List<Integer> candidates(Point start, long limitMm) {
        double reach = (limitMm + 1) / leastMmPerUnit;
        Map<Integer, Double> distances = new HashMap<>();
        tree.query(
                new Envelope(start.x() - reach, start.x() + reach, start.y() - reach, start.y() + reach),
                poi -> distances.put(
                        (Integer) poi, map.pois().point((Integer) poi).distanceTo(start)));
        return distances.entrySet().stream()
                .filter(entry -> entry.getValue() <= reach)
                .sorted(Map.Entry.<Integer, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
