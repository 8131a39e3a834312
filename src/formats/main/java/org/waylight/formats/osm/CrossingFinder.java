package org.waylight.formats.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.Structure;
import org.waylight.engine.map.WalkFacts.Control;
import org.waylight.engine.map.WalkFacts.Crossing;
import org.waylight.engine.map.WalkFacts.Street;
import org.waylight.formats.tags.WalkTags;

/**
 * Finds the streets that a road crosses or comes to, and what helps a walker over them.
 *
 * <p>A path crosses a street at a node that they share, if the path or the node is tagged as a crossing or if a path
 * goes on from there. A bridge or a tunnel shares no node, and so crosses nothing. A path or a side street that comes
 * to a main road in any other way makes a junction.
 */
final class CrossingFinder {
    /** Signals are drawn at the stop lines and the crossings of a junction, which lie about this near its middle. */
    private static final double JUNCTION_METRES = 25;

    /** How far the part of a crossing that lies on a kerb or an island may be from the street and its node. */
    private static final double KERB_METRES = 15;

    private static final Comparator<RoadInfo> BY_TRAFFIC =
            Comparator.comparing(RoadInfo::roadClass).thenComparingInt(RoadInfo::speedLimitKmh);

    private final StreetIndex streets;
    private final Map<Point, WalkTags.Node> marks;
    private final Projection projection;
    private final HPRtree markedPoints = new HPRtree();

    /** Only the nodes of paths and of main roads are kept, since nothing is crossed at any other. */
    private final Map<Point, Arms> junctions = new HashMap<>();

    /** The paths and streets that leave one node. One that passes through it counts twice. */
    private static final class Arms {
        int paths;
        int streets;

        @Nullable
        RoadInfo busiest;
    }

    CrossingFinder(StreetIndex streets, Map<Point, WalkTags.Node> marks, Projection projection) {
        this.streets = streets;
        this.marks = marks;
        this.projection = projection;
        marks.keySet().forEach(at -> markedPoints.insert(new Envelope(at.x(), at.x(), at.y(), at.y()), at));
    }

    /** Every road and street must be shown to this before any is {@link #addStreet added}. */
    void watch(RoadInfo road, List<Point> line) {
        if (isPath(road) || isMainRoad(road)) {
            for (int i = 0; i < line.size(); i++) {
                junctions.computeIfAbsent(line.get(i), node -> new Arms()).paths += isPath(road) ? armsAt(i, line) : 0;
            }
        }
    }

    /** Every street must be added before the first road is asked about. */
    void addStreet(RoadInfo street, List<Point> line) {
        for (int i = 0; i < line.size(); i++) {
            Arms arms = junctions.get(line.get(i));
            if (arms != null) {
                arms.streets += armsAt(i, line);
                if (arms.busiest == null || BY_TRAFFIC.compare(street, arms.busiest) > 0) {
                    arms.busiest = street;
                }
            }
        }
    }

    /** The road's facts must be those of its own tags, which say whether it is a crossing. */
    List<Crossing> along(RoadInfo road, List<Point> line) {
        Optional<Control> tagged =
                road.walkFacts().orElseThrow().crossings().stream().findFirst().map(Crossing::control);
        List<Crossing> found = new ArrayList<>();
        for (Point node : line) {
            Arms arms = junctions.get(node);
            if (arms != null && arms.busiest != null) {
                at(node, arms, arms.busiest, road, tagged)
                        .filter(crossing -> !found.contains(crossing))
                        .ifPresent(found::add);
            }
        }
        if (found.isEmpty() && tagged.isPresent()) {
            Point middle = StreetIndex.middleOf(line);
            Optional<Control> nearest = marksNear(middle, KERB_METRES)
                    .filter(WalkTags.Node::crossing)
                    .findFirst()
                    .map(WalkTags.Node::control);
            found.add(new Crossing(
                    streets.nearest(middle, KERB_METRES).orElse(Street.UNKNOWN), firstKnown(tagged, nearest), false));
        }
        return found;
    }

    private Optional<Crossing> at(Point node, Arms arms, RoadInfo street, RoadInfo road, Optional<Control> tagged) {
        Optional<WalkTags.Node> mark = Optional.ofNullable(marks.get(node));
        boolean isTagged =
                tagged.isPresent() || mark.filter(WalkTags.Node::crossing).isPresent();
        // A pavement passes many driveways, and those are no crossings unless they are tagged so.
        boolean goesOn = arms.paths > 1 && street.roadClass() != RoadClass.SERVICE;
        if (isPath(road) && (isTagged || goesOn)) {
            return Optional.of(
                    new Crossing(Street.of(street), firstKnown(mark.map(WalkTags.Node::control), tagged), false));
        }
        // Where a street only changes its class, there is no junction.
        boolean isSideRoad = road.roadClass().compareTo(street.roadClass()) < 0 && (isPath(road) || arms.streets > 2);
        if (!isMainRoad(street) || !isSideRoad) {
            return Optional.empty();
        }
        boolean hasSignals = marksNear(node, JUNCTION_METRES).anyMatch(near -> near.control() == Control.SIGNALS);
        return Optional.of(new Crossing(Street.of(street), hasSignals ? Control.SIGNALS : Control.UNKNOWN, true));
    }

    /** The nearest comes first. */
    private Stream<WalkTags.Node> marksNear(Point point, double metres) {
        double reach = metres / projection.groundScale(point.y());
        Envelope box = new Envelope(point.x(), point.x(), point.y(), point.y());
        box.expandBy(reach);
        List<Point> near = new ArrayList<>();
        markedPoints.query(box, item -> near.add((Point) item));
        return near.stream()
                .filter(at -> at.distanceTo(point) <= reach)
                .sorted(Comparator.comparingDouble(point::distanceTo))
                .map(marks::get);
    }

    private static Control firstKnown(Optional<Control> first, Optional<Control> second) {
        return first.filter(control -> control != Control.UNKNOWN)
                .or(() -> second)
                .orElse(Control.UNKNOWN);
    }

    private static int armsAt(int index, List<Point> line) {
        return index == 0 || index == line.size() - 1 ? 1 : 2;
    }

    private static boolean isMainRoad(RoadInfo road) {
        return road.roadClass().compareTo(RoadClass.TERTIARY) >= 0;
    }

    /** The lines round and across a square stand for a surface, which touches streets without crossing them. */
    private static boolean isPath(RoadInfo road) {
        return !Street.carriesTraffic(road.roadClass())
                && road.roadClass() != RoadClass.FERRY
                && road.structure() != Structure.SQUARE;
    }
}
