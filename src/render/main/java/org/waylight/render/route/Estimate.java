package org.waylight.render.route;

import java.util.Comparator;
import java.util.List;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Greedy;
import org.waylight.engine.route.LandmarkBounds;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.Highlight;
import org.waylight.render.trace.Replay;

/**
 * What a guided search knew of the path in one step: its cost so far, g, and the estimate of what is left, h. It is
 * drawn as a line on to B, and with landmarks as the triangle that gave h.
 */
public record Estimate(Replay replay, int step) implements Highlight {
    /** A side of the triangle is labelled this far along it at most, since its landmark is seldom in view. */
    private static final double LABEL_REACH = 130;

    public double g() {
        return replay.trace().amount(step);
    }

    public double h() {
        return replay.trace().estimate(step);
    }

    /** An amount of the question's, with its unit. */
    public String format(double amount) {
        return replay.answer().question().objective().format(amount);
    }

    /** What each landmark says, the best first; none if the search has no landmarks or the path is at no junction. */
    public List<LandmarkBounds.Triangle> triangles() {
        Network network = replay.answer().map().network();
        Location place = network.normalised(replay.trace().place(step));
        // A junction with turn restrictions has copies, and the path is at the one whose bound is its estimate.
        return replay.answer()
                .finding(LandmarkBounds.class)
                .filter(bounds -> place.isVertex())
                .flatMap(bounds -> network.junctions()
                        .verticesAt(place.vertex())
                        .mapToObj(bounds::trianglesAt)
                        .min(Comparator.comparingDouble(
                                all -> Math.abs(Units.metres(all.get(0).bound()) - h()))))
                .orElse(List.of());
    }

    /** The difference that a landmark's bound is, as in "d(L3, B) − d(L3, v)". */
    public static String formula(LandmarkBounds.Triangle triangle) {
        return (triangle.isBehind() ? "d(L, B) − d(L, v)" : "d(v, L) − d(B, L)")
                .replace("L", LandmarkMarkers.nameOf(triangle.landmark()));
    }

    /** The same with its lengths filled in, as in "900 m − 500 m". They are in metres, so that the sum can be checked. */
    public static String figures(LandmarkBounds.Triangle triangle) {
        String atVertex = metres(triangle.atVertex());
        String atDestination = metres(triangle.atDestination());
        return triangle.isBehind() ? atDestination + " − " + atVertex : atVertex + " − " + atDestination;
    }

    private static String metres(long lengthMm) {
        return Units.number(Math.rint(Units.metres(lengthMm))) + " m";
    }

    @Override
    public void paintAbove(Pen pen) {
        Point here = replay.pointOf(step);
        Point end = replay.answer().query().points(replay.answer().map()).get(1);
        triangles().stream().findFirst().ifPresent(best -> paintTriangle(pen, best, here, end));
        pen.dashes(pen.palette.text(), 1.6);
        pen.line(List.of(here, end));
        pen.disc(here, 6.5, pen.palette.background());
        pen.disc(here, 4.5, pen.palette.text());
        String text = replay.answer().query().algorithm() instanceof Greedy
                ? "h " + format(h())
                : "g " + format(g()) + " + h " + format(h()) + " = f " + format(g() + h());
        pen.label(text, pen.palette.text(), pen.x(here.x()), pen.y(here.y()) + (end.y() > here.y() ? 24 : -24));
    }

    private void paintTriangle(Pen pen, LandmarkBounds.Triangle best, Point here, Point end) {
        Point landmark = replay.answer()
                .finding(LandmarkBounds.class)
                .orElseThrow()
                .points()
                .get(best.landmark());
        pen.graphics.setColor(Palette.translucent(pen.palette.landmark(), 0.14));
        pen.graphics.fill(pen.shape(List.of(List.of(here, landmark, end))));
        pen.stroke(pen.palette.landmark(), 1.8);
        pen.line(List.of(here, landmark, end));
        labelSide(pen, here, landmark, best.atVertex());
        labelSide(pen, end, landmark, best.atDestination());
        LandmarkMarkers.paint(pen, landmark, best.landmark(), true);
    }

    private static void labelSide(Pen pen, Point corner, Point landmark, long lengthMm) {
        Point at =
                corner.towards(landmark, Math.min(0.5, LABEL_REACH / pen.view.scale() / corner.distanceTo(landmark)));
        pen.label(metres(lengthMm), pen.palette.landmark(), pen.x(at.x()), pen.y(at.y()));
    }
}
