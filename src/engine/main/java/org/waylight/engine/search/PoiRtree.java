package org.waylight.engine.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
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
