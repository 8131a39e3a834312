package org.waylight.engine.nearest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.MapDiff;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MapIndex;

/**
 * The grid of {@link GladSearch} (section 8): the POIs in 2^x by 2^x squares, with x chosen so that a square holds a
 * few at most on average. Adding or removing a POI changes only its own square.
 */
final class PoiGrid implements MapIndex {
    private static final int POIS_PER_SQUARE = 2;

    /** A POI and where it is. */
    record Item(int poi, Point point) {}

    /** The number of squares along each side. */
    final int side;

    final double squareSize;

    private final Bounds bounds;
    private final List<List<Item>> squares;
    private RoadMap map;

    PoiGrid(RoadMap map) {
        this.map = map;
        bounds = map.network().junctions().bounds();
        side = 2
                * Integer.highestOneBit(
                        Math.max(1, (int) Math.sqrt((double) map.pois().count() / POIS_PER_SQUARE)));
        squareSize = Math.max(1e-9, Math.max(bounds.width(), bounds.height()) / side);
        squares = Stream.<List<Item>>generate(ArrayList::new)
                .limit((long) side * side)
                .toList();
        map.pois().indices().forEach(this::insert);
    }

    @Override
    public boolean catchUp(RoadMap next) {
        if (next == map) {
            return true;
        }
        MapDiff diff = new MapDiff(map, next);
        if (next.network() != map.network() || !diff.isSmall()) {
            return false;
        }
        Arrays.stream(diff.pois())
                .filter(map.pois()::exists)
                .forEach(poi -> squareAt(map.pois().point(poi)).removeIf(item -> item.poi == poi));
        map = next;
        Arrays.stream(diff.pois()).filter(next.pois()::exists).forEach(this::insert);
        return true;
    }

    /** A point outside the grid counts as in the nearest square. */
    int column(Point point) {
        return clamp((point.x() - bounds.minX()) / squareSize);
    }

    int row(Point point) {
        return clamp((point.y() - bounds.minY()) / squareSize);
    }

    List<Item> square(int column, int row) {
        return column < 0 || row < 0 || column >= side || row >= side ? List.of() : squares.get(row * side + column);
    }

    private void insert(int poi) {
        squareAt(map.pois().point(poi)).add(new Item(poi, map.pois().point(poi)));
    }

    private List<Item> squareAt(Point point) {
        return square(column(point), row(point));
    }

    private int clamp(double index) {
        return (int) Math.max(0, Math.min(side - 1, index));
    }
}
