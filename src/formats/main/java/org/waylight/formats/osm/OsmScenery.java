package org.waylight.formats.osm;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.Structure;
import org.waylight.formats.basemap.FeatureTags;
import org.waylight.formats.tags.Tags;
import org.waylight.formats.tags.WayRules;

/**
 * The elements of an OSM file that only the base map needs. Most are buildings, so each is kept without its tags, as
 * little more than its kind and its name.
 */
final class OsmScenery {
    /** A node or a way. A way such as a pier has both kinds, and is an area if it is closed. */
    record Item(long id, Optional<FeatureKind> asArea, Optional<FeatureKind> asLineOrPoint, RoadInfo info) {
        boolean isBuilding() {
            return asArea.equals(Optional.of(FeatureKind.BUILDING));
        }
    }

    /** A relation. It has no kind if it is of the old style, in which the tags stand on its outer ways. */
    record Multipolygon(Optional<FeatureKind> kind, String name, List<OsmData.Member> members) {}

    final Map<Long, Item> nodes = new LinkedHashMap<>();
    final Map<Long, Item> ways = new LinkedHashMap<>();
    final Map<Long, Multipolygon> multipolygons = new LinkedHashMap<>();
    final Set<Long> coastlines = new LinkedHashSet<>();

    void addNode(long id, Map<String, String> tags) {
        if (tags.containsKey("name")) {
            FeatureTags.ofPoint(Tags.of(tags))
                    .ifPresent(kind ->
                            nodes.put(id, new Item(id, Optional.empty(), Optional.of(kind), infoOf(Tags.of(tags)))));
        }
    }

    void addWay(long id, Map<String, String> all) {
        if (!FeatureTags.mayBeFeature(all)) {
            return;
        }
        Tags tags = Tags.of(all);
        if (FeatureTags.isCoastline(tags)) {
            coastlines.add(id);
        }
        Optional<FeatureKind> area = FeatureTags.ofArea(tags);
        Optional<FeatureKind> line = FeatureTags.ofLine(tags);
        if (area.isPresent() || line.isPresent()) {
            ways.put(
                    id,
                    new Item(
                            id,
                            area,
                            line,
                            area.equals(Optional.of(FeatureKind.BUILDING)) ? RoadInfo.UNKNOWN : infoOf(tags)));
        }
    }

    void addRelation(long id, List<OsmData.Member> members, Map<String, String> all) {
        Tags tags = Tags.of(all);
        Optional<FeatureKind> kind = FeatureTags.ofArea(tags);
        if (tags.is("type", "multipolygon") && (kind.isPresent() || !FeatureTags.mayBeFeature(all))) {
            multipolygons.put(
                    id,
                    new Multipolygon(
                            kind,
                            kind.equals(Optional.of(FeatureKind.BUILDING))
                                    ? ""
                                    : infoOf(tags).name(),
                            members));
        }
    }

    /** A platform's name is only its letter, and a railway's that of its line. */
    private static RoadInfo infoOf(Tags tags) {
        boolean hasName =
                tags.get("railway").isEmpty() && tags.get("public_transport").isEmpty();
        Structure structure = WayRules.structure(tags);
        return new RoadInfo(
                hasName ? tags.get("name") : "",
                RoadClass.UNKNOWN,
                0,
                structure == Structure.SQUARE ? Structure.GROUND : structure);
    }
}
