package org.waylight.app.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.PlaneChange;
import org.waylight.engine.map.Point;
import org.waylight.render.canvas.Margins;
import org.waylight.render.canvas.Viewport;

/** The viewport, and its glide toward a goal. */
public final class Camera {
    /** The glide covers all but a thousandth of its way in this time. */
    private static final double GLIDE_SECONDS = 0.35;

    private Viewport shown = Viewport.of(1, 1, 1);
    private Viewport goal = shown;

    /** What to fit again when the size changes, until the user moves the map. */
    private @Nullable Bounds framed;

    private Optional<Bounds> land = Optional.empty();
    private double coveredWidth;
    private boolean isHeld;
    private double magnification = 1;

    public Viewport shown() {
        return shown;
    }

    public Viewport goal() {
        return goal;
    }

    /**
     * Whether the view of a new map is still being chosen, in which case the map is not drawn yet.
     */
    public boolean isHeld() {
        return isHeld;
    }

    void setHeld(boolean held) {
        isHeld = held;
    }

    /** How many times larger than usual the map's lines and labels are drawn. It does not change what is in view. */
    public double magnification() {
        return magnification;
    }

    public void setMagnification(double factor) {
        magnification = factor;
    }

    public void resize(double width, double height, double density) {
        if (width != shown.width() || height != shown.height() || density != shown.density()) {
            goal = goal.resized(width, height, density);
            goal = framed == null ? goal : framing(framed);
            shown = goal;
        }
    }

    public void fit(Bounds area) {
        framed = area;
        goal = framing(area);
    }

    /** Says how far the map reaches, if it has an edge, so that {@link #fit} shows little of what lies past it. */
    public void setLand(Optional<Bounds> extent) {
        land = extent;
    }

    /** Says how much of the view's right side something covers, so that what is framed keeps clear of it. */
    public void setCoveredWidth(double width) {
        coveredWidth = width;
        goal = framed == null ? goal : framing(framed);
    }

    /** Says how much room to leave round what is framed. */
    public void setMargins(Margins margins) {
        shown = shown.withMargins(margins);
        goal = goal.withMargins(margins);
        goal = framed == null ? goal : framing(framed);
    }

    private Viewport framing(Bounds area) {
        double covered = Math.min(coveredWidth, goal.width() / 2);
        Viewport clear = goal.resized(goal.width() - covered, goal.height(), goal.density());
        return land.map(extent -> clear.framing(area, extent))
                .orElseGet(() -> clear.framing(area))
                .resized(goal.width(), goal.height(), goal.density())
                .panned(-covered / 2, 0);
    }

    /** For a new map, whose plane has nothing to do with the last one's. */
    public void jumpTo(Bounds area) {
        fit(area);
        shown = goal;
    }

    /** Keeps the view on the same ground in the plane of another map. */
    public void carryOver(PlaneChange plane) {
        Bounds area = framed;
        goal = goal.at(plane.of(goal.centre()), goal.scale());
        shown = goal;
        if (area != null) {
            framed = Bounds.of(List.of(
                    plane.of(new Point(area.minX(), area.minY())), plane.of(new Point(area.maxX(), area.maxY()))));
        }
    }

    /** Fits an area that is not all in view, unless the user has moved the map themselves. */
    public void bringIntoView(Bounds area) {
        if (framed != null && !goal.bounds().contains(area)) {
            fit(area);
        }
    }

    public void centreOn(Point point, double leastScale) {
        framed = null;
        goal = goal.at(point, Math.max(leastScale, goal.scale()));
    }

    /** Centres on a point that has left the middle of the view. */
    public void keepInView(Point point) {
        if (point.distanceTo(goal.centre()) * goal.scale() > Math.min(goal.width(), goal.height()) / 4) {
            centreOn(point, 0);
        }
    }

    public void pan(double dx, double dy) {
        framed = null;
        double ratio = goal.scale() / shown.scale();
        goal = goal.panned(dx * ratio, dy * ratio);
        shown = shown.panned(dx, dy);
    }

    /** Zooms about a point of the screen. */
    public void zoom(double factor, double screenX, double screenY) {
        framed = null;
        goal = shown.zoomedTo(goal.scale() * factor, screenX, screenY);
    }

    public void zoom(double factor) {
        zoom(factor, shown.width() / 2, shown.height() / 2);
    }

    /** Blends the centre and the inverse of the scale alike, which keeps the point under the cursor still. */
    public void advance(double seconds) {
        double left = Math.pow(0.001, seconds / GLIDE_SECONDS);
        Point from = shown.centre();
        Point to = goal.centre();
        double scale = 1 / (left / shown.scale() + (1 - left) / goal.scale());
        shown = goal.at(new Point(to.x() + (from.x() - to.x()) * left, to.y() + (from.y() - to.y()) * left), scale);
        if (Math.abs(scale / goal.scale() - 1) < 0.004 && shown.centre().distanceTo(to) * scale < 3) {
            shown = goal;
        }
    }
}
