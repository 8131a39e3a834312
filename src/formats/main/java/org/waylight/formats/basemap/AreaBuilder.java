package org.waylight.formats.basemap;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;

/**
 * Makes areas of outlines that an extract has cut, or that were drawn wrong.
 *
 * <p>A cut outline divides the map in two, and does not say which part is its inside. The part with fewer streets is
 * taken. Water that would still cover streets as land does is refused, so that no error in the data floods a city.
 */
public final class AreaBuilder {
    /** The last corner that a file has of a cut outline may lie this far in, as a share of the map's shorter side. */
    private static final double REACH_SHARE = 0.2;

    /** The same for a building, in metres. */
    private static final double BUILDING_REACH = 60;

    /** How far to the right of a coastline the sea is looked for, in metres. */
    private static final double OFFSHORE = 0.05;

    private final MapEdge edge;
    private final DryLand land;

    /**
     * An area as far as it lies on the map.
     *
     * @param rings none if it lies elsewhere, or could not be made
     */
    public record Result(List<List<Point>> rings, Outcome outcome) {}

    /** What had to be done to an outline. */
    public enum Outcome {
        WHOLE,
        REPAIRED,
        BROKEN,
        FLOODS
    }

    public AreaBuilder(MapEdge edge, DryLand land) {
        this.edge = edge;
        this.land = land;
    }

    /** Takes the pieces of an area's outer and inner rings, in any order and direction. */
    public Result area(FeatureKind kind, List<List<Point>> outerPieces, List<List<Point>> innerPieces) {
        Outline outer = Outline.join(outerPieces);
        Outline inner = Outline.join(innerPieces);
        boolean isWhole = outer.chains().isEmpty()
                && inner.chains().isEmpty()
                && !outer.rings().isEmpty();
        if (isWhole && needsNoCare(kind, outer.rings(), inner.rings())) {
            return new Result(
                    Stream.concat(outer.rings().stream(), inner.rings().stream())
                            .toList(),
                    Outcome.WHOLE);
        }
        double reach = kind == FeatureKind.BUILDING ? BUILDING_REACH : reach();
        Geometry area = inside(outer, reach, kind == FeatureKind.BUILDING);
        if (area.isEmpty()) {
            boolean isOnMap =
                    outerPieces.stream().anyMatch(piece -> !edge.clip(piece).isEmpty());
            return new Result(List.of(), isOnMap ? Outcome.BROKEN : Outcome.WHOLE);
        }
        area = Areas.overlay(area, inside(inner, reach, true), OverlayNG.DIFFERENCE);
        if (kind == FeatureKind.WATER && land.isFloodedBy(area)) {
            return new Result(List.of(), Outcome.FLOODS);
        }
        return new Result(Areas.ringsOf(area), isWhole ? Outcome.WHOLE : Outcome.REPAIRED);
    }

    /**
     * Takes the pieces of all coastlines, each with the sea on its right. If that floods the land, they are reversed.
     */
    public Result sea(List<List<Point>> coastlines) {
        List<List<Point>> onMap =
                coastlines.stream().flatMap(piece -> edge.clip(piece).stream()).toList();
        if (onMap.isEmpty()) {
            return new Result(List.of(), Outcome.WHOLE);
        }
        Outline coast = Outline.join(coastlines);
        List<List<Point>> rings = new ArrayList<>(coast.rings());
        List<List<Point>> cut = stretchesOnMap(coast);
        cut.forEach(stretch -> edge.close(stretch, reach()).ifPresent(rings::add));
        Geometry side = edge.clip(Polygons.enclosedBy(rings));
        if (side.isEmpty()) {
            return new Result(List.of(), Outcome.BROKEN);
        }
        List<Point> offshore =
                onMap.stream().flatMap(AreaBuilder::pointsOffshore).toList();
        boolean isSea = 2 * Areas.count(offshore, side) > offshore.size();
        Geometry sea = isSea ? side : otherSide(side);
        if (!land.isFloodedBy(sea) && !land.isMostlyUnder(sea)) {
            return new Result(Areas.ringsOf(sea), Outcome.WHOLE);
        }
        Geometry reversed = otherSide(sea);
        return rings.size() < coast.rings().size() + cut.size() || land.isFloodedBy(reversed)
                ? new Result(List.of(), Outcome.FLOODS)
                : new Result(Areas.ringsOf(reversed), Outcome.REPAIRED);
    }

    /**
     * Whether closed rings can be taken as they are, as nearly all can. A building is never cut at the edge, since half
     * of one would look like an error.
     */
    private boolean needsNoCare(FeatureKind kind, List<List<Point>> outer, List<List<Point>> inner) {
        Bounds box = Bounds.EMPTY;
        for (List<Point> ring : outer) {
            box = box.with(Bounds.of(ring));
        }
        Bounds all = box;
        boolean isSound = Stream.concat(outer.stream(), inner.stream())
                .allMatch(ring -> ring.size() > 2 && all.contains(Bounds.of(ring)));
        return isSound
                && (kind == FeatureKind.BUILDING
                        || (edge.extent().contains(all) && (kind != FeatureKind.WATER || land.isFreeOfStreets(all))));
    }

    /**
     * The chains count only if all of them reach the edge, since one that is missing would turn the others inside out.
     */
    private Geometry inside(Outline outline, double reach, boolean isSmall) {
        Geometry whole = edge.clip(Polygons.enclosedBy(outline.rings()));
        List<List<Point>> cut = stretchesOnMap(outline);
        List<List<Point>> closed = cut.stream()
                .flatMap(stretch -> edge.close(stretch, reach).stream())
                .toList();
        if (cut.isEmpty() || closed.size() < cut.size()) {
            return whole;
        }
        Geometry one = edge.clip(Polygons.enclosedBy(closed));
        Geometry other = otherSide(one);
        long moreStreets = isSmall ? 0 : land.countIn(one) - land.countIn(other);
        boolean isOne = moreStreets == 0 ? one.getArea() <= other.getArea() : moreStreets < 0;
        return Areas.overlay(whole, isOne ? one : other, OverlayNG.UNION);
    }

    private List<List<Point>> stretchesOnMap(Outline outline) {
        return outline.chains().stream()
                .flatMap(chain -> edge.clip(chain).stream())
                .toList();
    }

    private Geometry otherSide(Geometry side) {
        return Areas.overlay(edge.rectangle(), side, OverlayNG.DIFFERENCE);
    }

    private double reach() {
        return REACH_SHARE * Math.min(edge.extent().width(), edge.extent().height());
    }

    private static Stream<Point> pointsOffshore(List<Point> coast) {
        return IntStream.range(1, coast.size())
                .filter(i -> !coast.get(i - 1).equals(coast.get(i)))
                .mapToObj(i -> {
                    Point from = coast.get(i - 1);
                    Point to = coast.get(i);
                    return Outline.rightOf(from, to, OFFSHORE / from.distanceTo(to));
                });
    }
}
