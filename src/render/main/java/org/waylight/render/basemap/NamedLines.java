package org.waylight.render.basemap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.BaseMap;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.MapFeature;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Structure;
import org.waylight.render.labels.Polyline;

/**
 * The streets and rivers of a map by their names. A street comes in many short roads, so those of one name are joined
 * into long lines, each going on as straight as it can. A name's lines are joined when they are first asked for.
 */
final class NamedLines {
    /** A line does not go on round a corner that is sharper than this, in radians. */
    private static final double SHARPEST_TURN = 0.9;

    /** Ends that agree to a tenth of a unit meet. */
    private static final double STEPS_IN_A_UNIT = 10;

    private record Source(Network network, BaseMap baseMap) {}

    private static final LastValue<Source, NamedLines> LAST = new LastValue<>(NamedLines::new);

    /** The lines that get one kind of lettering. */
    record Key(String name, boolean isWater) {}

    /** A long line, with the style of its busiest part. */
    record Chain(Polyline line, RoadStyle style) {}

    private record Piece(List<Point> points, RoadStyle style) {}

    private final Source source;
    private final Map<Key, List<Supplier<Piece>>> pieces = new HashMap<>();
    private final Map<Key, List<Chain>> chains = new ConcurrentHashMap<>();

    /** The kinds of feature that are named along their lines. */
    private static final List<FeatureKind> KINDS =
            List.of(FeatureKind.STREET, FeatureKind.LINE, FeatureKind.RIVER, FeatureKind.STREAM);

    private NamedLines(Source source) {
        this.source = source;
        Network network = source.network;
        network.roads()
                .filter(road -> isNamed(network.info(road)))
                .forEach(road -> add(
                        new Key(network.info(road).name(), false),
                        () -> new Piece(
                                network.shapes().pointsOf(road),
                                RoadStyle.of(network.info(road).roadClass()))));
        KINDS.stream()
                .flatMap(kind -> source.baseMap.features(kind).stream())
                .filter(feature -> isNamed(feature.info()))
                .forEach(feature -> IntStream.range(0, feature.partCount())
                        .forEach(part -> add(
                                keyOf(feature), () -> new Piece(feature.parts().get(part), styleOf(feature)))));
    }

    static NamedLines of(RoadMap map) {
        return LAST.of(new Source(map.network(), map.baseMap()));
    }

    /** The names of the lines that may pass through an area, and are named at a scale. */
    Set<Key> keysIn(Bounds area, double scale) {
        Set<Key> keys = new HashSet<>();
        source.network.shapes().forEachRoadIn(area, road -> {
            RoadInfo info = source.network.info(road);
            if (isNamed(info) && RoadStyle.of(info.roadClass()).isNamedAt(scale)) {
                keys.add(new Key(info.name(), false));
            }
        });
        KINDS.stream()
                .flatMap(kind -> source.baseMap.featuresIn(kind, area).stream())
                .filter(feature -> isNamed(feature.info()) && styleOf(feature).isNamedAt(scale))
                .forEach(feature -> keys.add(keyOf(feature)));
        return keys;
    }

    List<Chain> chainsOf(Key key) {
        return chains.computeIfAbsent(
                key,
                same -> join(pieces.getOrDefault(key, List.of()).stream()
                        .map(Supplier::get)
                        .toList()));
    }

    private void add(Key key, Supplier<Piece> piece) {
        pieces.computeIfAbsent(key, same -> new ArrayList<>()).add(piece);
    }

    private static boolean isNamed(RoadInfo info) {
        return !info.name().isEmpty()
                && info.structure() != Structure.SQUARE
                && !info.isTunnel()
                && info.roadClass() != RoadClass.FERRY;
    }

    private static Key keyOf(MapFeature feature) {
        return new Key(feature.name(), feature.kind() == FeatureKind.RIVER || feature.kind() == FeatureKind.STREAM);
    }

    /** A river is named from as far out as a motorway, and a stream as a main street. */
    private static RoadStyle styleOf(MapFeature feature) {
        return switch (feature.kind()) {
            case RIVER -> RoadStyle.MOTORWAY;
            case STREAM -> RoadStyle.TERTIARY;
            default -> RoadStyle.of(feature.info().roadClass());
        };
    }

    private static List<Chain> join(List<Piece> pieces) {
        Map<Point, List<Piece>> endingAt = new HashMap<>();
        for (Piece piece : pieces) {
            Stream.of(piece.points.get(0), piece.points.get(piece.points.size() - 1))
                    .forEach(end -> endingAt.computeIfAbsent(rounded(end), key -> new ArrayList<>())
                            .add(piece));
        }
        Set<Piece> used = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Chain> joined = new ArrayList<>();
        for (Piece first : pieces.stream()
                .sorted(Comparator.comparing(Piece::style).reversed())
                .toList()) {
            if (used.add(first)) {
                List<Point> line = new ArrayList<>(first.points);
                for (int side = 0; side < 2; side++) {
                    extend(line, endingAt, used);
                    Collections.reverse(line);
                }
                joined.add(new Chain(new Polyline(line), first.style));
            }
        }
        return joined;
    }

    private static void extend(List<Point> line, Map<Point, List<Piece>> endingAt, Set<Piece> used) {
        while (true) {
            Point end = line.get(line.size() - 1);
            Point before = line.get(line.size() - 2);
            Optional<Piece> next = endingAt.getOrDefault(rounded(end), List.of()).stream()
                    .filter(piece -> !used.contains(piece) && turn(before, leaving(end, piece)) <= SHARPEST_TURN)
                    .min(Comparator.comparingDouble(piece -> turn(before, leaving(end, piece))));
            if (next.isEmpty()) {
                return;
            }
            used.add(next.get());
            List<Point> onward = leaving(end, next.get());
            line.addAll(onward.subList(1, onward.size()));
        }
    }

    /** The points of a piece, from one of its ends on. */
    private static List<Point> leaving(Point end, Piece piece) {
        List<Point> points = new ArrayList<>(piece.points);
        if (!rounded(points.get(0)).equals(rounded(end))) {
            Collections.reverse(points);
        }
        return points;
    }

    private static double turn(Point before, List<Point> onward) {
        Point corner = onward.get(0);
        double arriving = Math.atan2(corner.y() - before.y(), corner.x() - before.x());
        double leaving =
                Math.atan2(onward.get(1).y() - corner.y(), onward.get(1).x() - corner.x());
        return Math.abs(Math.IEEEremainder(leaving - arriving, 2 * Math.PI));
    }

    private static Point rounded(Point point) {
        return new Point(
                (double) Math.round(point.x() * STEPS_IN_A_UNIT), (double) Math.round(point.y() * STEPS_IN_A_UNIT));
    }
}
