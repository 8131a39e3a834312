package org.waylight.formats.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.trace.Figure;
import org.waylight.formats.features.OutputLayer;
import org.waylight.formats.io.Words;

/** Exports a {@link Figure} as points and lines, with the figure's kind as their role. */
final class FigureFeatures {
    private FigureFeatures() {}

    static void add(Figure figure, Network network, OutputLayer layer) {
        String role = Words.of(figure.kind());
        pathsOf(figure.legs(), network).forEach(path -> layer.addPath(path).put("role", role));
        List<Point> points = figure.points();
        if (points.isEmpty()) {
            return;
        }
        switch (figure.kind()) {
            case LINE -> layer.addLine(points).put("role", role);
            case SHADE, DIM -> layer.addLine(closed(points)).put("role", role);
            default -> points.forEach(point -> layer.addPoint(point).put("role", role));
        }
    }

    /** Splits the legs wherever one does not begin at the end of the one before it. */
    private static List<List<Leg>> pathsOf(List<Leg> legs, Network network) {
        List<List<Leg>> paths = new ArrayList<>();
        Location end = null;
        for (Leg leg : legs) {
            if (!network.normalised(Location.onRoad(leg.road(), leg.fromMm())).equals(end)) {
                paths.add(new ArrayList<>());
            }
            paths.get(paths.size() - 1).add(leg);
            end = network.normalised(Location.onRoad(leg.road(), leg.toMm()));
        }
        return paths;
    }

    private static List<Point> closed(List<Point> outline) {
        return Stream.concat(outline.stream(), Stream.of(outline.get(0))).toList();
    }
}
