package org.waylight.formats.osm;

import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waylight.engine.map.BaseMap;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.MapFeature;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.Structure;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Search;
import org.waylight.formats.basemap.AreaBuilder;
import org.waylight.formats.basemap.DryLand;
import org.waylight.formats.basemap.FeatureTags;
import org.waylight.formats.basemap.MapEdge;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.tags.Tags;
import org.waylight.formats.tags.WayRules;

/** Makes the base map of an OSM file, in the plane of the roads that it will lie under. */
final class OsmBaseMap {

    private final OsmData data;
    private final Projection projection;
    private final ImportLog log;
    private final MapEdge edge;
    private final AreaBuilder areas;
    private final List<MapFeature> features = new ArrayList<>();
    private int repaired;

    OsmBaseMap(OsmData data, Network network, ImportLog log) {
        this.data = data;
        projection = network.projection();
        this.log = log;
        edge = new MapEdge(new OsmExtent(data, network).find());
        areas = new AreaBuilder(edge, new DryLand(network, edge.extent()));
    }

    /** Adds what the roads do not show of the streets: those that are closed, and the direction of the cars. */
    OsmBaseMap withStreets(OsmRoads roads) {
        for (OsmData.Element way : roads.otherStreets()) {
            Tags tags = Tags.of(way.tags());
            RoadInfo info = WayRules.info(tags);
            if (info.structure() != Structure.SQUARE && !FeatureTags.isIndoors(tags)) {
                List<List<Point>> pieces = piecesOf(way.id());
                addLine(FeatureKind.STREET, new RoadInfo(info.name(), info.roadClass(), 0, info.structure()), pieces);
                pieces.forEach(
                        piece -> FeatureTags.inDirectionOfTraffic(tags, piece).ifPresent(this::addOneWay));
            }
        }
        roads.oneWayForCars().forEach(this::addOneWay);
        return this;
    }

    private void addOneWay(List<Point> line) {
        addLine(FeatureKind.ONE_WAY, RoadInfo.UNKNOWN, List.of(line));
    }

    private void addPlace(Feature place) {
        Attributes tags = place.attributes();
        addPoint(
                FeatureKind.PLACE,
                new RoadInfo(tags.whole("name"), RoadClass.UNKNOWN, 0),
                tags.whole("kind"),
                OsmData.project(place.centre(), projection));
    }

    private void addPoint(FeatureKind kind, RoadInfo info, String category, Optional<Point> at) {
        at.filter(point -> edge.extent().contains(point.x(), point.y()))
                .ifPresent(point -> features.add(new MapFeature(kind, info, category, List.of(List.of(point)))));
    }

    /** Takes the file's places, as {@link OsmPlaces} gives them. */
    BaseMap build(List<Feature> places) {
        OsmScenery scenery = data.scenery;
        Set<Long> partsOfOthers = new HashSet<>();
        scenery.multipolygons.values().forEach(relation -> addMultipolygon(relation, partsOfOthers));
        scenery.ways.values().forEach(way -> addWay(way, partsOfOthers.contains(way.id())));
        addArea(FeatureKind.SEA, "", areas.sea(piecesOfAll(scenery.coastlines)));
        for (OsmScenery.Item node : scenery.nodes.values()) {
            addPoint(node.asLineOrPoint().orElseThrow(), node.info(), "", data.pointOf(node.id(), projection));
        }
        places.forEach(this::addPlace);
        if (repaired > 0) {
            log.note("Closed " + Units.count(repaired, "cut or broken outline") + " of the base map.");
        }
        return new BaseMap(features, Optional.of(edge.extent()));
    }

    private void addWay(OsmScenery.Item way, boolean isPartOfOther) {
        Search.stopIfCancelled();
        long[] nodes = data.nodesOf(way.id());
        boolean isClosed = nodes.length > 2 && nodes[0] == nodes[nodes.length - 1];
        if (way.asLineOrPoint().isPresent() && !(isClosed && way.asArea().isPresent())) {
            addLine(way.asLineOrPoint().get(), way.info(), piecesOf(way.id()));
            return;
        }
        FeatureKind kind = way.asArea().orElseThrow();
        // A platform is often drawn as a line, which is no broken outline.
        if (!isPartOfOther && (isClosed || kind != FeatureKind.SQUARE)) {
            addArea(kind, way.info().name(), areas.area(kind, piecesOf(way.id()), List.of()));
        }
    }

    /** The set takes the member ways that have the relation's own kind, and must not be drawn a second time. */
    private void addMultipolygon(OsmScenery.Multipolygon relation, Set<Long> partsOfOthers) {
        Map<Boolean, List<Long>> byInner = relation.members().stream()
                .filter(member ->
                        member.type() == OsmData.Type.WAY && member.role().matches("outer|inner|"))
                .distinct()
                .collect(Collectors.partitioningBy(
                        member -> member.role().equals("inner"), mapping(OsmData.Member::id, toList())));
        List<Long> outer = byInner.getOrDefault(false, List.of());
        List<Long> inner = byInner.getOrDefault(true, List.of());
        Optional<OsmScenery.Item> tagged = outer.stream()
                .findFirst()
                .map(data.scenery.ways::get)
                .filter(way -> relation.kind().isEmpty()
                        && outer.stream().allMatch(other -> kindOf(other).equals(way.asArea())));
        relation.kind().or(() -> tagged.flatMap(OsmScenery.Item::asArea)).ifPresent(kind -> {
            Stream.concat(outer.stream(), inner.stream().filter(way -> tagged.isPresent()))
                    .filter(way -> kindOf(way).equals(Optional.of(kind)))
                    .forEach(partsOfOthers::add);
            addArea(
                    kind,
                    tagged.map(way -> way.info().name()).orElse(relation.name()),
                    areas.area(kind, piecesOfAll(outer), piecesOfAll(inner)));
        });
    }

    private Optional<FeatureKind> kindOf(long way) {
        return Optional.ofNullable(data.scenery.ways.get(way)).flatMap(OsmScenery.Item::asArea);
    }

    private void addArea(FeatureKind kind, String name, AreaBuilder.Result area) {
        String noun = kind == FeatureKind.SEA ? "coastline" : "base map area";
        switch (area.outcome()) {
            case BROKEN -> log.leaveOut(1, noun, "whose outline cannot be closed");
            case FLOODS -> log.leaveOut(1, noun, "whose water would cover the streets");
            case REPAIRED -> repaired++;
            case WHOLE -> {}
        }
        if (!area.rings().isEmpty()) {
            features.add(new MapFeature(kind, name, area.rings()));
        }
    }

    private void addLine(FeatureKind kind, RoadInfo info, List<List<Point>> pieces) {
        List<List<Point>> onMap = new ArrayList<>();
        pieces.forEach(piece -> onMap.addAll(edge.clip(piece)));
        if (!onMap.isEmpty()) {
            features.add(new MapFeature(kind, info, onMap));
        }
    }

    private List<List<Point>> piecesOfAll(Collection<Long> ways) {
        return ways.stream().flatMap(way -> piecesOf(way).stream()).toList();
    }

    /** A way's points, split wherever the file lacks one. */
    private List<List<Point>> piecesOf(long way) {
        List<List<Point>> pieces = new ArrayList<>(List.of(new ArrayList<>()));
        for (long node : data.nodesOf(way)) {
            data.pointOf(node, projection)
                    .ifPresentOrElse(pieces.get(pieces.size() - 1)::add, () -> pieces.add(new ArrayList<>()));
        }
        pieces.removeIf(piece -> piece.size() < 2);
        return pieces;
    }
}
