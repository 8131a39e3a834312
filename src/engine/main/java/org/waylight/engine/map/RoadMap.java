package org.waylight.engine.map;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One version of a map. It never changes: a {@code with} method gives a new one that shares all the rest. */
public final class RoadMap {
    private final Network network;
    private final Safety safety;
    private final Pois pois;
    private final Extras extras;

    /** The parts of a map that searches over roads do not read. */
    private record Extras(
            Caption caption, Incidents incidents, List<Zone> zones, TravelMode mode, Scenery scenery, Homes homes) {}

    private record Caption(String title, String credit) {}

    /**
     * What is drawn and never searched.
     *
     * @param unsought the POIs that {@link #withOnlyPois} took out
     */
    private record Scenery(BaseMap baseMap, Lazy<List<PlaceMark>> unsought) {
        Scenery(BaseMap baseMap) {
            this(baseMap, new Lazy<>(List::of));
        }
    }

    private RoadMap(Network network, Safety safety, Pois pois, Extras extras) {
        this.network = network;
        this.safety = safety;
        this.pois = pois;
        this.extras = extras;
    }

    /** A map with no POIs, all of whose roads are equally safe. */
    public static RoadMap of(Network network) {
        int[] levels = new int[network.roadSlots()];
        Arrays.fill(levels, Scoring.DEFAULT.levels());
        Safety even = Safety.of(Scoring.DEFAULT.levels(), levels, Safety.Source.NONE, Scoring.DEFAULT);
        return of(network, even, new Poi[0]);
    }

    static RoadMap of(Network network, Safety safety, Poi[] pois) {
        return new RoadMap(
                network,
                safety,
                new Pois(network, pois),
                new Extras(
                        new Caption("Untitled", ""),
                        Incidents.NONE,
                        List.of(),
                        TravelMode.CAR,
                        new Scenery(BaseMap.NONE),
                        Homes.NONE));
    }

    /** A map with no roads. Two vertices at opposite corners give it its extent. */
    public static RoadMap bare(Projection projection, Bounds area) {
        NetworkBuilder corners = new NetworkBuilder(projection);
        corners.addVertex("south-west", new Point(area.minX(), area.minY()));
        corners.addVertex("north-east", new Point(area.maxX(), area.maxY()));
        return of(corners.build());
    }

    public Network network() {
        return network;
    }

    public Safety safety() {
        return safety;
    }

    public Pois pois() {
        return pois;
    }

    public Incidents incidents() {
        return extras.incidents;
    }

    public Homes homes() {
        return extras.homes;
    }

    public List<Zone> zones() {
        return extras.zones;
    }

    public String title() {
        return extras.caption.title;
    }

    /** Whose data this is, to be shown with every picture of it; empty if unknown. */
    public String credit() {
        return extras.caption.credit;
    }

    public BaseMap baseMap() {
        return extras.scenery.baseMap;
    }

    public RoadMap withBaseMap(BaseMap baseMap) {
        return with(new Scenery(baseMap, extras.scenery.unsought));
    }

    /** The area that shows the whole map. Ferries and long roads may lead out of it. */
    public Bounds extent() {
        return baseMap().extent().orElseGet(network.junctions()::bounds);
    }

    /** The POIs that {@link #withOnlyPois} took out, which a picture may still show. They are not saved. */
    public List<PlaceMark> unsoughtPlaces() {
        return extras.scenery.unsought.get();
    }

    public RoadMap withSafety(Safety levels) {
        if (levels.column().length != network.roadSlots()) {
            throw new IllegalArgumentException("the levels belong to another network");
        }
        return new RoadMap(network, levels, pois, extras);
    }

    public RoadMap withPois(List<Poi> places) {
        Set<String> ids = new HashSet<>();
        for (Poi poi : places) {
            if (!ids.add(poi.id())) {
                throw new InputException("two POIs have the id \"" + poi.id() + "\"");
            }
            if (!network.contains(poi.location())) {
                throw new InputException("POI \"" + poi.id() + "\" is not on the map");
            }
        }
        return withPoiSlots(places.toArray(Poi[]::new)).with(new Scenery(baseMap()));
    }

    /** A version without the other POIs. Those that stay keep their indices. */
    public RoadMap withOnlyPois(Predicate<Poi> wanted) {
        @Nullable Poi[] slots = pois.copyOfSlots(pois.slots());
        int[] dropped =
                pois.indices().filter(poi -> !wanted.test(pois.get(poi))).toArray();
        for (int poi : dropped) {
            slots[poi] = null;
        }
        Lazy<List<PlaceMark>> unsought = new Lazy<>(() -> Stream.concat(
                        unsoughtPlaces().stream(), Arrays.stream(dropped).mapToObj(pois::mark))
                .toList());
        return dropped.length == 0 ? this : withPoiSlots(slots).with(new Scenery(baseMap(), unsought));
    }

    public RoadMap withIncidents(Incidents recorded) {
        return new RoadMap(
                network, safety, pois, new Extras(extras.caption, recorded, zones(), mode(), extras.scenery, homes()));
    }

    public RoadMap withHomes(Homes homes) {
        return new RoadMap(
                network, safety, pois, new Extras(extras.caption, incidents(), zones(), mode(), extras.scenery, homes));
    }

    public RoadMap withZones(List<Zone> areas) {
        return new RoadMap(
                network,
                safety,
                pois,
                new Extras(extras.caption, incidents(), List.copyOf(areas), mode(), extras.scenery, homes()));
    }

    public RoadMap withTitle(String title, String credit) {
        return new RoadMap(
                network,
                safety,
                pois,
                new Extras(new Caption(title, credit), incidents(), zones(), mode(), extras.scenery, homes()));
    }

    public TravelMode mode() {
        return extras.mode;
    }

    public RoadMap withMode(TravelMode mode) {
        return new RoadMap(
                network, safety, pois, new Extras(extras.caption, incidents(), zones(), mode, extras.scenery, homes()));
    }

    RoadMap withPoiSlots(@Nullable Poi[] slots) {
        return withRoads(network, safety, slots);
    }

    RoadMap withRoads(Network roads, Safety levels, @Nullable Poi[] slots) {
        return new RoadMap(roads, levels, new Pois(roads, slots), extras);
    }

    private RoadMap with(Scenery scenery) {
        return new RoadMap(
                network, safety, pois, new Extras(extras.caption, incidents(), zones(), mode(), scenery, homes()));
    }
}
