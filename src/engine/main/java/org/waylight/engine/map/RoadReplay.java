package org.waylight.engine.map;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the {@link RoadEdit}s of an {@link EditLog} on the map of one mode, all in one pass over its roads. */
final class RoadReplay {
    /** How far the end of a drawn road may be from a road that it joins, as a pavement is from its street. */
    private static final double JOIN_METRES = 25;

    private final RoadMap unedited;
    private final Network network;
    private final BitSet closed = new BitSet();
    /** By index, the roads that differ from the source's, and after those the drawn ones. */
    private final Map<Integer, Road> changed = new HashMap<>();

    private final Map<Integer, RoadEdit.Level> painted = new HashMap<>();
    private final Map<String, RoadEdit.Drawn> drawnById = new HashMap<>();
    private final Set<RoadEdit> matched = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<RoadEdit> edits;

    /** The part of an edit that falls on one road. */
    private record Part<E>(E edit, RoadOverlap overlap) {}

    /** The junction at which a drawn road joins the map, and the points from there towards its own end. */
    private record Joint(int junction, List<Point> approach) {}

    RoadReplay(List<RoadEdit> edits, RoadMap unedited) {
        this.edits = edits;
        this.unedited = unedited;
        network = unedited.network();
        // Edits that follow each other in one mode are of different roads, which may be parts of one road here.
        int start = 0;
        for (int end = 1; end <= edits.size(); end++) {
            if (end == edits.size()
                    || edits.get(end).stretch().mode()
                            != edits.get(start).stretch().mode()) {
                apply(edits.subList(start, end));
                start = end;
            }
        }
        only(RoadEdit.Drawn.class, edits).forEach(this::draw);
    }

    /** The edited roads with their levels, and no POIs. */
    RoadMap map() {
        int levels = unedited.safety().levels();
        int[] roads = painted.keySet().stream().mapToInt(road -> road).toArray();
        Safety safety = roads.length == 0
                ? unedited.safety()
                : unedited.safety().painted(roads, road -> requireNonNull(painted.get(road))
                        .among(levels));
        return unedited.withRoads(
                closed.isEmpty() && changed.isEmpty() ? network : editedNetwork(), safety, new Poi[0]);
    }

    List<RoadEdit> unmatched() {
        return edits.stream().filter(edit -> !matched.contains(edit)).toList();
    }

    /** The drawn roads that are on the map, by the ids that they have there. */
    Map<String, RoadEdit.Drawn> drawnById() {
        return drawnById;
    }

    private Network editedNetwork() {
        int slots = network.roadSlots() + drawnById.size();
        RoadColumns columns = new RoadColumns(network.junctions(), slots);
        for (int road = 0; road < slots; road++) {
            Road own = changed.get(road);
            if (closed.get(road)) {
                columns.addRemoved();
            } else if (own != null) {
                columns.add(own);
            } else {
                columns.copy(network.columns(), road);
            }
        }
        return new Network(network.junctions(), columns);
    }

    private void apply(List<RoadEdit> ofOneMode) {
        partsByRoad(RoadEdit.Closed.class, ofOneMode).forEach((road, parts) -> {
            closed.set(road);
            markMatched(parts);
        });
        partsByRoad(RoadEdit.Painted.class, ofOneMode).forEach(this::paint);
        partsByRoad(RoadEdit.Timed.class, ofOneMode).forEach(this::time);
        if (ofOneMode.get(0).stretch().mode() == unedited.mode()) {
            partsByRoad(RoadEdit.Altered.class, ofOneMode).forEach(this::alter);
        }
    }

    private <E extends RoadEdit> Map<Integer, List<Part<E>>> partsByRoad(Class<E> kind, List<RoadEdit> some) {
        Map<Integer, List<Part<E>>> parts = new HashMap<>();
        for (E edit : only(kind, some)) {
            for (RoadOverlap overlap : RoadOverlap.find(edit.stretch(), unedited)) {
                parts.computeIfAbsent(overlap.road(), road -> new ArrayList<>()).add(new Part<>(edit, overlap));
            }
        }
        return parts;
    }

    /** A road has one level, so it takes that of its longest painted part. */
    private void paint(int road, List<Part<RoadEdit.Painted>> parts) {
        painted.put(
                road,
                Collections.max(parts, Comparator.comparingDouble(part -> part.overlap.shareOfRoad()))
                        .edit
                        .level());
        markMatched(parts);
    }

    private void alter(int road, List<Part<RoadEdit.Altered>> parts) {
        Road old = current(road);
        RoadEdit.Traits traits = parts.get(0).edit.traits();
        changed.put(
                road,
                new Road(
                        old.id(),
                        old.from(),
                        old.to(),
                        traits.lengthMm(),
                        traits.oneWay(),
                        old.bends(),
                        traits.info(),
                        old.travel()));
        markMatched(parts);
    }

    /**
     * The times of a road's parts add up. The rest of it keeps its own times, or else takes the pace of those parts,
     * provided that they are at least half of it.
     */
    private void time(int road, List<Part<RoadEdit.Timed>> parts) {
        TravelTimeSum sum = new TravelTimeSum();
        double timed = 0;
        double cleared = 0;
        for (Part<RoadEdit.Timed> part : parts) {
            if (part.edit.travel().equals(TravelTimes.NONE)) {
                cleared += part.overlap.shareOfRoad();
            } else {
                sum.add(part.edit.travel(), part.overlap.shareOfStretch(), part.overlap.isReversed());
                timed += part.overlap.shareOfRoad();
            }
        }
        Road old = current(road);
        if (cleared > 0.5 && cleared > timed) {
            changed.put(road, old.withTravel(TravelTimes.NONE));
        } else if (timed > 0 && timed < 1 && old.travel().forward().isKnown()) {
            sum.add(old.travel(), 1 - timed, false);
            changed.put(road, old.withTravel(sum.times(1)));
        } else if (timed >= 0.5) {
            changed.put(road, old.withTravel(sum.times(1 / timed)));
        } else {
            return;
        }
        markMatched(parts);
    }

    private void draw(RoadEdit.Drawn drawn) {
        List<Point> line = drawn.stretch().lineOn(network);
        Joint start = jointAt(line.get(0), drawn.from());
        Joint end = jointAt(line.get(line.size() - 1), drawn.to());
        if (start == null
                || end == null
                || (start.junction == end.junction && !drawn.from().equals(drawn.to()))) {
            return;
        }
        List<Point> bends = new ArrayList<>(end.approach.subList(1, end.approach.size()));
        Collections.reverse(bends);
        bends.addAll(0, line.subList(1, line.size() - 1));
        bends.addAll(0, start.approach.subList(1, start.approach.size()));
        RoadEdit.Traits traits = drawn.traits();
        String id = EditLog.freeId(
                drawn.stretch().id(),
                taken -> drawnById.containsKey(taken)
                        || (network.hasRoad(taken) && !closed.get(network.indexOf(taken))));
        double metres = Units.metres(traits.lengthMm()) + metresOf(start.approach) + metresOf(end.approach);
        int slot = network.roadSlots() + drawnById.size();
        changed.put(
                slot,
                new Road(
                                id,
                                start.junction,
                                end.junction,
                                Road.DRAWN_LENGTH,
                                traits.oneWay(),
                                bends,
                                traits.info(),
                                drawn.travel())
                        .withLength(Math.min(metres, Road.MAX_METRES)));
        painted.put(slot, drawn.level());
        drawnById.put(id, drawn);
        matched.add(drawn);
    }

    /** Where this map has no junction at a drawn road's end, that road follows the nearest one to its nearer end. */
    private @Nullable Joint jointAt(Point end, String id) {
        Junctions junctions = network.junctions();
        if (junctions.has(id) && PlaneChange.isSameSpot(junctions.point(junctions.indexOf(id)), end)) {
            return new Joint(junctions.indexOf(id), List.of(end));
        }
        Shapes shapes = network.shapes();
        Shapes.ClosestPoint foot = shapes.nearest(
                end,
                JOIN_METRES,
                road -> !closed.get(road) && network.info(road).hasFrontage());
        if (foot == null) {
            return null;
        }
        boolean isNearerToStart = foot.share() < 0.5;
        List<Point> along = new ArrayList<>(shapes.between(foot.road(), isNearerToStart ? 0 : 1, foot.share()));
        along.add(end);
        List<Point> approach = new ArrayList<>(along.subList(0, 1));
        for (Point point : along) {
            if (!PlaneChange.isSameSpot(point, approach.get(approach.size() - 1))) {
                approach.add(point);
            }
        }
        return new Joint(isNearerToStart ? network.from(foot.road()) : network.to(foot.road()), approach);
    }

    private double metresOf(List<Point> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> network.projection().groundMetres(line.get(i - 1), line.get(i)))
                .sum();
    }

    private Road current(int road) {
        Road own = changed.get(road);
        return own == null ? network.road(road) : own;
    }

    private <E extends RoadEdit> void markMatched(List<Part<E>> parts) {
        parts.forEach(part -> matched.add(part.edit));
    }

    private static <E extends RoadEdit> List<E> only(Class<E> kind, List<RoadEdit> some) {
        return some.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
