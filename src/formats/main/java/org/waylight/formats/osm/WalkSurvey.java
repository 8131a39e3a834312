package org.waylight.formats.osm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Lazy;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.Structure;
import org.waylight.engine.map.WalkFacts;
import org.waylight.engine.map.WalkFacts.Street;
import org.waylight.engine.search.Search;
import org.waylight.formats.tags.Tags;
import org.waylight.formats.tags.WalkTags;
import org.waylight.formats.tags.WayRules;

/**
 * Completes the {@link WalkFacts} that each way's tags give with those that only its position can: which street it runs
 * beside, and which it crosses.
 *
 * <p>The importer only hands over what will be needed. The work is done for all roads when the facts of any are first
 * asked for, so a map that is scored in another way never pays for it.
 */
final class WalkSurvey {
    private record Line(RoadInfo info, List<Point> points) {}

    private record ClosedStreet(Tags tags, List<Point> degrees) {}

    private record MarkedNode(Point degrees, WalkTags.Node tags) {}

    /** For each road, what its way's tags say. */
    private final List<RoadInfo> tagged = new ArrayList<>();

    private final List<ClosedStreet> closedStreets = new ArrayList<>();
    private final List<MarkedNode> nodes = new ArrayList<>();
    private final Lazy<List<WalkFacts>> facts = new Lazy<>(this::survey);
    private @Nullable Network network;

    /** Takes a street that is no road of the map. */
    void addClosedStreet(Tags tags, List<Point> degrees) {
        closedStreets.add(new ClosedStreet(tags, degrees));
    }

    void addNode(Point degrees, WalkTags.Node tags) {
        nodes.add(new MarkedNode(degrees, tags));
    }

    /** Takes what the tags say of the next road, and returns the same with the complete facts to come. */
    RoadInfo addRoad(RoadInfo info) {
        int road = tagged.size();
        tagged.add(info);
        return info.withWalkFacts(() -> facts.get().get(road));
    }

    /** Takes the roads once they are built, which must be before any facts are asked for. */
    void setNetwork(Network built) {
        network = built;
    }

    private List<WalkFacts> survey() {
        Network roads = requireNonNull(network);
        Projection projection = roads.projection();
        List<Line> lines = new ArrayList<>();
        for (int road = 0; road < tagged.size(); road++) {
            lines.add(new Line(tagged.get(road), roads.shapes().pointsOf(road)));
        }
        for (ClosedStreet street : closedStreets) {
            lines.add(new Line(
                    WayRules.info(street.tags),
                    street.degrees.stream().map(projection::project).toList()));
        }
        Map<Point, WalkTags.Node> marks = new HashMap<>();
        nodes.forEach(node -> marks.put(projection.project(node.degrees), node.tags));
        StreetIndex streets = new StreetIndex(projection);
        CrossingFinder crossings = new CrossingFinder(streets, marks, projection);
        lines.forEach(line -> crossings.watch(line.info, line.points));
        for (Line line : lines) {
            // The outline of a car park or a yard is no line of traffic.
            if (Street.carriesTraffic(line.info.roadClass()) && line.info.structure() != Structure.SQUARE) {
                streets.add(line.info, line.points);
                crossings.addStreet(line.info, line.points);
            }
        }
        List<WalkFacts> complete = lines.stream()
                .limit(tagged.size())
                .map(road -> complete(road.info, road.points, streets, crossings, marks))
                .toList();
        // The ways' tags take more memory than the facts, and are not needed again.
        tagged.clear();
        closedStreets.clear();
        nodes.clear();
        return complete;
    }

    private static WalkFacts complete(
            RoadInfo road,
            List<Point> line,
            StreetIndex streets,
            CrossingFinder crossings,
            Map<Point, WalkTags.Node> marks) {
        Search.stopIfCancelled();
        WalkFacts own = road.walkFacts().orElseThrow();
        List<WalkFacts.Crossing> crossed = crossings.along(road, line);
        boolean isPath = !Street.carriesTraffic(road.roadClass()) && road.roadClass() != RoadClass.FERRY;
        boolean isOpenPath =
                isPath && !road.isTunnel() && !own.covered() && own.crossings().isEmpty();
        return new WalkFacts(
                own.sidewalk(),
                own.beside().isPresent()
                        ? Optional.of(streets.ofPavement(line))
                        : isOpenPath ? streets.beside(line) : Optional.empty(),
                crossed,
                own.lighting(),
                own.covered(),
                own.steps()
                        || (isPath && line.stream().map(marks::get).anyMatch(node -> node != null && node.steps())));
    }
}
