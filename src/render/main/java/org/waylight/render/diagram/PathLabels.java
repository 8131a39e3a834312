package org.waylight.render.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.trace.Replay;

/**
 * The labels of a search at one position: for each place that it has reached, the paths that end there. Dijkstra's
 * algorithm keeps one at a junction, and a search with two criteria may keep several.
 */
public final class PathLabels {
    /** What has become of a path. */
    public enum State {
        QUEUED,
        SETTLED,
        /** It was dropped from the queue, or a pruning rule kept it out. */
        PRUNED
    }

    /**
     * One path to a place.
     *
     * @param path the step that recorded it
     * @param replaced the worse paths whose place in the queue it took, the oldest first
     */
    public record PathLabel(int path, State state, List<Integer> replaced) {}

    private final Replay replay;
    private final Trace trace;
    private final Network network;
    private final Map<Location, List<PathLabel>> byPlace = new LinkedHashMap<>();

    public PathLabels(Replay replay, int position) {
        this.replay = replay;
        trace = replay.trace();
        network = replay.answer().map().network();
        if (position == trace.size() && QuestionRenderer.of(replay.answer()).hidesSearch(replay.answer())) {
            return;
        }
        Map<Integer, List<Integer>> replacedBy = new HashMap<>();
        for (int step = trace.searchStart(position); step < position; step++) {
            EventKind kind = trace.kind(step);
            boolean isByRule = kind == EventKind.PRUNE && trace.rule(step) != Tracer.NONE;
            if ((kind != EventKind.QUEUE && !isByRule) || !isLabel(step)) {
                continue;
            }
            List<Integer> replaced = replacedBy.getOrDefault(step, List.of());
            int left = isByRule ? step : trace.dequeuedAt(step);
            if (left + 1 < position && left < position && trace.isReplacement(left, network)) {
                replacedBy.put(
                        left + 1,
                        Stream.concat(replaced.stream(), Stream.of(step)).toList());
            } else {
                State state = left >= position
                        ? State.QUEUED
                        : trace.kind(left) == EventKind.SETTLE ? State.SETTLED : State.PRUNED;
                byPlace.computeIfAbsent(endOf(step), place -> new ArrayList<>())
                        .add(new PathLabel(step, state, replaced));
            }
        }
    }

    /** The places that have labels, in the order in which they were reached. */
    Set<Location> places() {
        return byPlace.keySet();
    }

    /** Every junction, reached or not, and then the spots inside roads that have labels. */
    public List<Location> nodes() {
        Stream<Location> junctions =
                IntStream.range(0, network.junctions().count()).mapToObj(Location::atVertex);
        return Stream.concat(junctions, places().stream()).distinct().toList();
    }

    /** The labels at a place, which must be normalised, the oldest first. */
    public List<PathLabel> at(Location place) {
        return byPlace.getOrDefault(place, List.of());
    }

    Stream<PathLabel> all() {
        return byPlace.values().stream().flatMap(List::stream);
    }

    /** Whether a path only steps from a junction onto the POI that stands on it, and so repeats its parent's label. */
    public static boolean repeatsParent(Replay replay, int path) {
        Trace trace = replay.trace();
        int parent = trace.parent(path);
        return parent != Tracer.NONE
                && trace.amount(parent) == trace.amount(path)
                && replay.paths().node(parent) == replay.paths().node(path);
    }

    private boolean isLabel(int path) {
        return trace.offRoad(path).isEmpty() && !repeatsParent(replay, path);
    }

    private Location endOf(int path) {
        return network.normalised(trace.place(path));
    }
}
