package org.waylight.render.canvas;

import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;

/**
 * The part of the map that is shown. Screen coordinates run right and down from the top left corner.
 *
 * @param scale screen units in one unit of the map's plane
 * @param density pixels in one screen unit; 2 on a display at 200%
 * @param margins the room that {@link #framing(Bounds)} leaves round an area
 */
public record Viewport(Point centre, double scale, double width, double height, double density, Margins margins) {
    public static final double MAX_SCALE = 400;
    private static final double MIN_SCALE = 1e-7;

    /** A view in the window. */
    public Viewport(Point centre, double scale, double width, double height, double density) {
        this(centre, scale, width, height, density, Margins.WINDOW);
    }

    public static Viewport of(double width, double height, double density) {
        return new Viewport(new Point(0, 0), 1, width, height, density);
    }

    /** Shows all of an area, with a margin. */
    public Viewport fitting(Bounds area, double margin) {
        double fit = Math.min(
                Math.max(width / 2, width - 2 * margin) / area.width(),
                Math.max(height / 2, height - 2 * margin) / area.height());
        return at(area.centre(), Double.isFinite(fit) ? fit : scale);
    }

    /** Shows all of an area within the margins. */
    public Viewport framing(Bounds area) {
        double top = margins.top(height);
        double bottom = margins.bottom(height);
        return resized(width - 2 * margins.side(width), height - top - bottom, density)
                .fitting(area, 0)
                .resized(width, height, density)
                .panned(0, (top - bottom) / 2);
    }

    /** Frames an area, off centre where that shows less of what lies past the edge of the land. */
    public Viewport framing(Bounds area, Bounds land) {
        Viewport centred = framing(area);
        Bounds shown = centred.bounds();
        Bounds frame = centred.framedArea();
        double dx = limited(
                shiftInto(land.minX() - shown.minX(), land.maxX() - shown.maxX()),
                area.maxX() - frame.maxX(),
                area.minX() - frame.minX());
        double dy = limited(
                shiftInto(land.minY() - shown.minY(), land.maxY() - shown.maxY()),
                area.maxY() - frame.maxY(),
                area.minY() - frame.minY());
        return centred.at(new Point(centred.centre.x() + dx, centred.centre.y() + dy), centred.scale);
    }

    /** The area that {@link #framing(Bounds)} would turn into this view. */
    public Bounds framedArea() {
        return Bounds.EMPTY
                .with(toMap(margins.side(width), margins.top(height)))
                .with(toMap(width - margins.side(width), height - margins.bottom(height)));
    }

    public Viewport at(Point newCentre, double newScale) {
        return new Viewport(
                newCentre, Math.max(MIN_SCALE, Math.min(MAX_SCALE, newScale)), width, height, density, margins);
    }

    public Viewport resized(double newWidth, double newHeight, double newDensity) {
        return new Viewport(centre, scale, newWidth, newHeight, newDensity, margins);
    }

    /** The same ground on the same pixels, in screen units that are so many times larger. */
    public Viewport magnified(double factor) {
        return new Viewport(centre, scale / factor, width / factor, height / factor, density * factor, margins);
    }

    public Viewport withMargins(Margins newMargins) {
        return new Viewport(centre, scale, width, height, density, newMargins);
    }

    /** For a picture of so many pixels that shows the same width of the map. */
    public Viewport exportedAs(double pixelsAcross, double pixelsDown) {
        if (!(Math.min(pixelsAcross, pixelsDown) >= 16 && pixelsAcross * pixelsDown <= 1e8)) {
            throw new InputException("a picture must be at least 16 pixels each way, and at most 100 million in all");
        }
        double stretch = Math.rint(pixelsAcross) / width;
        return resized(width, Math.rint(pixelsDown) / stretch, stretch).withMargins(Margins.PICTURE);
    }

    /** The map moves with a hand that has moved so far. */
    public Viewport panned(double dx, double dy) {
        return at(new Point(centre.x() - dx / scale, centre.y() + dy / scale), scale);
    }

    /** Keeps what is under a screen point where it is. */
    public Viewport zoomedTo(double newScale, double screenX, double screenY) {
        double dx = screenX - width / 2;
        double dy = screenY - height / 2;
        return at(panned(-dx, -dy).centre, newScale).panned(dx, dy);
    }

    public double screenX(double x) {
        return x * scale - leftPixel() / density;
    }

    public double screenY(double y) {
        return -y * scale - topPixel() / density;
    }

    public Point toMap(double screenX, double screenY) {
        return new Point((screenX + leftPixel() / density) / scale, -(screenY + topPixel() / density) / scale);
    }

    public Bounds bounds() {
        return Bounds.EMPTY.with(toMap(0, 0)).with(toMap(width, height));
    }

    public int pixelWidth() {
        return Math.max(1, (int) Math.ceil(width * density - 1e-9));
    }

    public int pixelHeight() {
        return Math.max(1, (int) Math.ceil(height * density - 1e-9));
    }

    /** The left edge in a picture of the whole plane. It is whole, so that cached tiles land on pixels. */
    public double leftPixel() {
        return Math.rint((centre.x() * scale - width / 2) * density);
    }

    public double topPixel() {
        return Math.rint((-centre.y() * scale - height / 2) * density);
    }

    /** The smallest shift from least to most. If the land is narrower than the view, it is the one that centres it. */
    private static double shiftInto(double least, double most) {
        return least > most ? (least + most) / 2 : Math.max(least, Math.min(most, 0));
    }

    /** Limits a shift. No shift at all is always allowed, since the limits are rounded to pixels. */
    private static double limited(double shift, double least, double most) {
        return Math.max(Math.min(least, 0), Math.min(Math.max(most, 0), shift));
    }
}
