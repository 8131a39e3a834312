package org.waylight.engine.map;

import java.util.List;
import java.util.stream.IntStream;

/**
 * An area, a line or a named point of the {@link BaseMap}, in the map's plane. An area is whatever lies within an odd
 * number of its rings, which gives it its holes. Immutable.
 *
 * <p>Each part is one array of coordinates, since a city has a million corners.
 */
public final class MapFeature {
    private final FeatureKind kind;
    private final RoadInfo info;
    private final String category;
    private final double[][] parts;
    private final Bounds bounds;

    /**
     * @param info its name, and for a line also its class and whether it is a bridge or a tunnel
     * @param category for a place, its kind as a {@link Poi} has it; else empty
     * @param parts its rings, its lines or its one point. A ring need not repeat its first corner.
     */
    public MapFeature(FeatureKind kind, RoadInfo info, String category, List<List<Point>> parts) {
        this.kind = kind;
        this.category = category;
        this.info = info;
        this.parts = new double[parts.size()][];
        Bounds all = Bounds.EMPTY;
        for (int part = 0; part < parts.size(); part++) {
            List<Point> points = parts.get(part);
            this.parts[part] = new double[2 * points.size()];
            for (int i = 0; i < points.size(); i++) {
                this.parts[part][2 * i] = points.get(i).x();
                this.parts[part][2 * i + 1] = points.get(i).y();
            }
            all = all.with(Bounds.of(points));
        }
        bounds = all;
    }

    public MapFeature(FeatureKind kind, RoadInfo info, List<List<Point>> parts) {
        this(kind, info, "", parts);
    }

    /** A feature on the ground, of which only the name is known. The name may be empty. */
    public MapFeature(FeatureKind kind, String name, List<List<Point>> parts) {
        this(kind, name.isEmpty() ? RoadInfo.UNKNOWN : new RoadInfo(name, RoadClass.UNKNOWN, 0), parts);
    }

    public FeatureKind kind() {
        return kind;
    }

    public RoadInfo info() {
        return info;
    }

    public String name() {
        return info.name();
    }

    public String category() {
        return category;
    }

    public Bounds bounds() {
        return bounds;
    }

    public int partCount() {
        return parts.length;
    }

    public int pointCount(int part) {
        return parts[part].length / 2;
    }

    public double x(int part, int point) {
        return parts[part][2 * point];
    }

    public double y(int part, int point) {
        return parts[part][2 * point + 1];
    }

    /** A copy of its rings, its lines or its point. */
    public List<List<Point>> parts() {
        return IntStream.range(0, parts.length)
                .mapToObj(part -> IntStream.range(0, pointCount(part))
                        .mapToObj(point -> new Point(x(part, point), y(part, point)))
                        .toList())
                .toList();
    }
}
