package org.waylight.engine.map;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * How a map's POIs differ from those of its source, in a form that holds for every mode of travel.
 *
 * @param placed the POIs that were added, loaded or moved; each overrules a POI of the source with its id
 * @param removed the ids of POIs that were removed
 * @param ownKinds if present, the only kinds of the source's own POIs that are kept
 */
public record PlaceEdits(List<Placed> placed, Set<String> removed, Optional<Set<String>> ownKinds) {
    public static final PlaceEdits NONE = new PlaceEdits(List.of(), Set.of(), Optional.empty());

    /** None of the source's POIs, as when a layer has replaced them. */
    public static final PlaceEdits REPLACED = new PlaceEdits(List.of(), Set.of(), Optional.of(Set.of()));

    public PlaceEdits {
        placed = List.copyOf(placed);
        removed = Set.copyOf(removed);
        ownKinds = ownKinds.map(Set::copyOf);
    }

    /**
     * A POI as it was on the map that was edited.
     *
     * @param point where it lay, {@link Projection#unproject unprojected}
     * @param anchor the id of its road, or of its junction if it has no offset
     */
    public record Placed(
            String id, String name, String kind, Point point, TravelMode mode, String anchor, OptionalInt offsetMm) {
        static Placed of(RoadMap map, Poi poi) {
            Network network = map.network();
            Location at = poi.location();
            return new Placed(
                    poi.id(),
                    poi.name(),
                    poi.kind(),
                    PlaneChange.outside(network.projection(), network.pointAt(at)),
                    map.mode(),
                    at.isVertex() ? network.junctions().id(at.vertex()) : network.id(at.road()),
                    at.isVertex() ? OptionalInt.empty() : OptionalInt.of(at.offsetMm()));
        }

        /** Exactly where it was, if the map still has that spot, and else on the nearest road within reach. */
        Optional<Poi> on(Network network, TravelMode modeOfMap) {
            Point spot = network.projection().project(point);
            return anchorOn(network)
                    .filter(at -> mode == modeOfMap
                            && network.contains(at)
                            && PlaneChange.isSameSpot(network.pointAt(at), spot))
                    .or(() -> snapped(network, spot))
                    .map(at -> new Poi(id, name, kind, at));
        }

        private Optional<Location> anchorOn(Network network) {
            if (offsetMm.isPresent()) {
                return Optional.of(anchor)
                        .filter(network::hasRoad)
                        .map(road -> Location.onRoad(network.indexOf(road), offsetMm.getAsInt()));
            }
            Junctions junctions = network.junctions();
            return Optional.of(anchor)
                    .filter(junctions::has)
                    .map(vertex -> Location.atVertex(junctions.indexOf(vertex)));
        }

        private Placed withId(String other) {
            return new Placed(other, name, kind, point, mode, anchor, offsetMm);
        }
    }

    /** These edits, and then the removal of all POIs of other kinds. */
    public PlaceEdits keepingOnly(Collection<String> kinds) {
        return new PlaceEdits(
                placed.stream().filter(poi -> kinds.contains(poi.kind)).toList(),
                removed,
                Optional.of(kinds.stream()
                        .filter(kind -> ownKinds.map(own -> own.contains(kind)).orElse(true))
                        .collect(toSet())));
    }

    /**
     * The POIs for a version of the source's map whose roads have been edited.
     *
     * @param onUnplaced is run for each POI that has no road within reach
     */
    List<Poi> applyTo(RoadMap unedited, Network edited, Runnable onUnplaced) {
        Map<String, Optional<Poi>> byId = new LinkedHashMap<>();
        for (Poi poi : unedited.pois().list()) {
            if (!removed.contains(poi.id())
                    && ownKinds.map(own -> own.contains(poi.kind())).orElse(true)) {
                byId.put(
                        poi.id(),
                        followRoad(poi.location(), unedited.network(), edited).map(poi::at));
            }
        }
        for (Placed poi : placed) {
            byId.put(poi.id, poi.on(edited, unedited.mode()));
        }
        List<Poi> pois = new ArrayList<>();
        byId.values().forEach(poi -> poi.ifPresentOrElse(pois::add, onUnplaced));
        return pois;
    }

    /** These edits, and those that have since turned the map that they gave into the open one. */
    PlaceEdits plusChanges(RoadMap expected, RoadMap open) {
        PlaneChange plane = new PlaneChange(open.network(), expected.network());
        Map<String, Poi> unseen = new HashMap<>();
        expected.pois().list().forEach(poi -> unseen.put(poi.id(), poi));
        Map<String, Placed> byId = new LinkedHashMap<>();
        placed.forEach(poi -> byId.put(poi.id, poi));
        List<Placed> displaced = new ArrayList<>();
        for (Poi poi : open.pois().list()) {
            Poi before = unseen.remove(poi.id());
            if (before == null) {
                // A POI that this mode cannot show has left its id free, and a new one may have taken it.
                Optional.ofNullable(byId.put(poi.id(), Placed.of(open, poi))).ifPresent(displaced::add);
            } else if (!before.at(poi.location()).equals(poi)
                    || !plane.leadsTo(
                            open.network().pointAt(poi.location()),
                            expected.network().pointAt(before.location()))) {
                byId.put(poi.id(), Placed.of(open, poi));
            }
        }
        byId.keySet().removeAll(unseen.keySet());
        for (Placed poi : displaced) {
            String id = EditLog.freeId(
                    poi.id,
                    taken -> byId.containsKey(taken) || open.pois().find(taken).isPresent());
            byId.put(id, poi.withId(id));
        }
        Set<String> gone = new HashSet<>(removed);
        gone.addAll(unseen.keySet());
        return new PlaceEdits(List.copyOf(byId.values()), gone, ownKinds);
    }

    /** A POI keeps its share of a road that has a new length, and moves to the nearest road if its own is closed. */
    private static Optional<Location> followRoad(Location at, Network before, Network after) {
        if (at.isVertex()) {
            return Optional.of(at);
        }
        if (!after.exists(at.road())) {
            return snapped(after, before.pointAt(at));
        }
        double stretch = (double) after.lengthMm(at.road()) / before.lengthMm(at.road());
        return Optional.of(Location.onRoad(at.road(), (int) Math.round(at.offsetMm() * stretch)));
    }

    private static Optional<Location> snapped(Network network, Point point) {
        return Snap.find(network, point, Snap.DEFAULT_LIMIT_METRES).map(Snap::location);
    }
}
