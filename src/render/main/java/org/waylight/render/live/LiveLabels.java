package org.waylight.render.live;

import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Bounds;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.BackdropPainter;
import org.waylight.render.canvas.Pen;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.labels.LabelLayout;
import org.waylight.render.labels.PlacedLabels;

/**
 * The labels of a window. They are laid out in the background for the view and a margin round it, and until that is
 * done the last ones stand in, each at its own size.
 */
final class LiveLabels {
    /** How far past the view labels are laid out, in screen units. They are renewed when half of that is used up. */
    private static final double MARGIN = 320;

    /** What labels depend on. */
    private record Subject(Backdrop backdrop, double scale) {
        Subject {
            backdrop = backdrop.withOverlay(null).withoutRasterTiles();
        }
    }

    private record Known(Subject subject, LabelLayout layout, PlacedLabels placed) {}

    private volatile @Nullable Known known;

    /** Lays out the labels of a view unless they are known, and says whether it did. It is for one thread at a time. */
    boolean prepare(Backdrop backdrop, Viewport view) {
        Subject subject = new Subject(backdrop, view.scale());
        Known last = known;
        if (last == null || !last.subject.equals(subject)) {
            layOut(subject, BackdropPainter.labelsOf(subject.backdrop, view.scale()), view, 0);
        } else if (!last.placed.area().contains(view.bounds().grownBy(MARGIN / 2 / view.scale()))) {
            layOut(subject, last.layout, view, MARGIN);
        } else {
            return false;
        }
        return true;
    }

    /** Returns whether they were this frame's own, and not stand-ins. */
    boolean paint(Pen pen, Backdrop backdrop) {
        Known last = known;
        if (last == null
                || last.subject.backdrop.palette() != backdrop.palette()
                || last.subject.backdrop.map().network().junctions()
                        != backdrop.map().network().junctions()) {
            return false;
        }
        last.placed.paintSprites(pen);
        return last.subject.equals(new Subject(backdrop, pen.view.scale()))
                && last.placed.area().contains(pen.view.bounds());
    }

    private void layOut(Subject subject, LabelLayout layout, Viewport view, double margin) {
        Bounds area = view.bounds().grownBy(margin / view.scale());
        known = new Known(subject, layout, layout.labelsIn(area).withSprites(view.density()));
    }
}
