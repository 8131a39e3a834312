package org.waylight.render.canvas;

/**
 * The room round a framed area, in screen units. It holds whatever lies over the edges of the map, and the markers that
 * stand on the area's own edge. A small view cannot spare it all, and gets a share in proportion to its size.
 */
public enum Margins {
    /** Clear of the legend above, the buttons at the side, and the timeline and its caption below. */
    WINDOW(84, 74, 134, 52),

    /** For one of the maps of a grid in the window, which has its buttons beside the grid. */
    GRID(84, 74, 134),

    /** For a presentation, which has a larger legend and no buttons. */
    PRESENTED(116, 56, 106),
    /** For a window whose timeline stands under the map, and not over it. */
    DOCKED(84, 74, 56),
    /** For an exported picture, which has only the legend above and the scale below. */
    PICTURE(84, 36, 44),

    /** For one of several maps in an exported picture, which has a caption below and no legend. */
    CAPTIONED(24, 36, 100);

    /** A view of at least this size gets the whole margins. */
    private static final double FULL_WIDTH = 900;

    private static final double FULL_HEIGHT = 600;

    /** A caption is as tall in a small view as in a large one, so the bottom margin shrinks below this only at need. */
    private static final double CAPTION_ROOM = 80;

    private final double top;
    private final double side;
    private final double bottom;

    /** The width of the buttons that lie over the map's side. They do not shrink with the view, as the margin does. */
    private final double buttonRoom;

    Margins(double top, double side, double bottom) {
        this(top, side, bottom, 0);
    }

    Margins(double top, double side, double bottom, double buttonRoom) {
        this.top = top;
        this.side = side;
        this.bottom = bottom;
        this.buttonRoom = buttonRoom;
    }

    double top(double viewHeight) {
        return top * Math.min(1, viewHeight / FULL_HEIGHT);
    }

    double side(double viewWidth) {
        double least = Math.min(buttonRoom, viewWidth / 6);
        return Math.max(least, side * Math.min(1, viewWidth / FULL_WIDTH));
    }

    double bottom(double viewHeight) {
        double least = Math.min(Math.min(bottom, CAPTION_ROOM), 0.35 * viewHeight);
        return Math.max(least, bottom * Math.min(1, viewHeight / FULL_HEIGHT));
    }
}
