package org.waylight.engine.map;

import java.util.Arrays;

/**
 * The roads of a {@link Network} as one array for each attribute, so that a search reads only what it needs. They are
 * filled in order of index. A removed road keeps its slot, with an empty id and a length of 0.
 */
final class RoadColumns {
    final String[] ids;
    final int[] from;
    final int[] to;
    final int[] lengthMm;
    final boolean[] oneWay;
    final RoadInfo[] info;
    final TravelTimes[] travel;

    private final Junctions junctions;
    private final int[] firstPoint;
    private double[] xy = new double[64];
    private int points;
    private int size;

    RoadColumns(Junctions junctions, int slots) {
        this.junctions = junctions;
        ids = new String[slots];
        from = new int[slots];
        to = new int[slots];
        lengthMm = new int[slots];
        oneWay = new boolean[slots];
        info = new RoadInfo[slots];
        travel = new TravelTimes[slots];
        firstPoint = new int[slots + 1];
    }

    /** Columns that are full already. */
    RoadColumns(
            Junctions junctions,
            String[] ids,
            int[] from,
            int[] to,
            int[] lengthMm,
            boolean[] oneWay,
            RoadInfo[] info,
            TravelTimes[] travel,
            int[] firstPoint,
            double[] xy) {
        this.junctions = junctions;
        this.ids = ids;
        this.from = from;
        this.to = to;
        this.lengthMm = lengthMm;
        this.oneWay = oneWay;
        this.info = info;
        this.travel = travel;
        this.firstPoint = firstPoint;
        this.xy = xy;
        points = xy.length / 2;
        size = ids.length;
    }

    void add(Road road) {
        Point last = junctions.point(road.from());
        addPoint(last.x(), last.y());
        double drawnMetres = 0;
        for (int i = 0; i <= road.bends().size(); i++) {
            Point next = i < road.bends().size() ? road.bends().get(i) : junctions.point(road.to());
            addPoint(next.x(), next.y());
            drawnMetres += road.lengthMm() == Road.DRAWN_LENGTH
                    ? junctions.projection().groundMetres(last, next)
                    : 0;
            last = next;
        }
        try {
            lengthMm[size] = (road.lengthMm() == Road.DRAWN_LENGTH
                            ? road.withLength(Math.max(drawnMetres, 0.001))
                            : road)
                    .lengthMm();
        } catch (InputException tooLong) {
            throw tooLong.in("road \"" + road.id() + "\"");
        }
        from[size] = road.from();
        to[size] = road.to();
        oneWay[size] = road.oneWay();
        finish(road.id(), road.info(), road.travel());
    }

    void addRemoved() {
        finish("", RoadInfo.UNKNOWN, TravelTimes.NONE);
    }

    void copy(RoadColumns source, int road) {
        for (int point = source.firstPoint[road]; point < source.firstPoint[road + 1]; point++) {
            addPoint(source.xy[2 * point], source.xy[2 * point + 1]);
        }
        from[size] = source.from[road];
        to[size] = source.to[road];
        lengthMm[size] = source.lengthMm[road];
        oneWay[size] = source.oneWay[road];
        finish(source.ids[road], source.info[road], source.travel[road]);
    }

    Shapes shapes() {
        xy = xy.length == 2 * points ? xy : Arrays.copyOf(xy, 2 * points);
        return new Shapes(firstPoint, xy);
    }

    private void finish(String id, RoadInfo known, TravelTimes times) {
        ids[size] = id;
        info[size] = known;
        travel[size] = times;
        firstPoint[++size] = points;
    }

    private void addPoint(double x, double y) {
        if (2 * points == xy.length) {
            xy = Arrays.copyOf(xy, 2 * xy.length);
        }
        xy[2 * points] = x;
        xy[2 * points + 1] = y;
        points++;
    }
}
