package org.waylight.engine.map;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * The edits that turn the map of a source into the user's map, for any mode of travel.
 *
 * <p>The maps of two modes have different planes, junctions and cuts of the streets, so an edit of one fits the other
 * only roughly, or not at all. Each edit is therefore kept as it was made, and is made again from that record on every
 * map. Nothing wears away however often the mode changes. As in {@link MapDiff}, edits are found by comparing maps, so
 * no tool has to report them.
 *
 * @param roads the oldest first; a later edit overrules an earlier one
 */
public record EditLog(List<RoadEdit> roads, PlaceEdits places) {
    public static final EditLog EMPTY = new EditLog(List.of(), PlaceEdits.NONE);

    public EditLog {
        roads = List.copyOf(roads);
    }

    /**
     * A map with the edits made on it.
     *
     * @param unmatched the edits of roads that have no counterpart on it
     * @param unplaced how many POIs have no road within reach
     */
    public record Applied(RoadMap map, List<RoadEdit> unmatched, int unplaced) {}

    public EditLog with(PlaceEdits changed) {
        return new EditLog(roads, changed);
    }

    /** Makes the edits on a map whose roads and POIs are as its source gave them. */
    public Applied applyTo(RoadMap unedited) {
        return equals(EMPTY)
                ? new Applied(unedited, List.of(), 0)
                : withPlaces(new RoadReplay(roads, unedited), unedited);
    }

    /**
     * This log, and the edits that have been made since it was applied.
     *
     * @param unedited the map of the open one's mode as its source gives it, which may lie in another plane
     */
    public EditLog plusChanges(RoadMap unedited, RoadMap open) {
        // Only painted levels are compared, so the others need not be scored.
        int[] lowest = new int[unedited.network().roadSlots()];
        Arrays.fill(lowest, 1);
        RoadMap blank =
                unedited.withSafety(Safety.of(open.safety().levels(), lowest, Safety.Source.NONE, Scoring.DEFAULT));
        RoadReplay replay = new RoadReplay(roads, blank);
        RoadMap expected = withPlaces(replay, blank).map;
        return new EditLog(
                new RoadChanges(expected, open).addTo(roads, replay.drawnById()), places.plusChanges(expected, open));
    }

    private Applied withPlaces(RoadReplay replay, RoadMap unedited) {
        int[] unplaced = {0};
        RoadMap map = replay.map();
        List<Poi> pois = places.applyTo(unedited, map.network(), () -> unplaced[0]++);
        return new Applied(map.withPois(pois), replay.unmatched(), unplaced[0]);
    }

    /** The id itself if it is free, and else the id with the lowest number after it that makes it so. */
    static String freeId(String id, Predicate<String> isTaken) {
        String free = id;
        for (int number = 2; isTaken.test(free); number++) {
            free = id + "-" + number;
        }
        return free;
    }
}
