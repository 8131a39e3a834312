package org.waylight.render.labels;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import org.waylight.engine.map.Bounds;
import org.waylight.render.canvas.Pen;
import org.waylight.render.canvas.Viewport;

/**
 * The labels of an area, laid out for one scale. They are drawn last, over a whole picture and not into its tiles, and
 * each is left out if it would be cut by the picture's edge or lie on what the pen has {@link Pen#covered covered}.
 *
 * @param labels the most important first
 */
public record PlacedLabels(List<MapLabel> labels, Bounds area, double scale) {
    /** At a scale that is further than this factor from their own, labels would stray from their streets. */
    private static final double MOST_STRETCH = 3;

    /** Draws each from its outlines, as vector graphics need. */
    public void paint(Pen pen) {
        AffineTransform upright = pen.graphics.getTransform();
        double density = pen.view.density();
        for (MapLabel label : visibleTo(pen)) {
            pen.graphics.translate(pixelX(label, pen.view) / density, pixelY(label, pen.view) / density);
            label.paint(pen.graphics);
            pen.graphics.setTransform(upright);
        }
    }

    /** Copies a picture of each, which is many times as fast from the second frame on. */
    public void paintSprites(Pen pen) {
        AffineTransform inScreenUnits = pen.graphics.getTransform();
        pen.graphics.setTransform(new AffineTransform());
        for (MapLabel label : visibleTo(pen)) {
            MapLabel.Sprite sprite = label.spriteAt(pen.view.density());
            pen.graphics.drawImage(
                    sprite.picture(),
                    pixelX(label, pen.view) + sprite.left(),
                    pixelY(label, pen.view) + sprite.top(),
                    null);
        }
        pen.graphics.setTransform(inScreenUnits);
    }

    /** Makes the pictures on this thread, so that no frame has to wait for them, and returns itself. */
    public PlacedLabels withSprites(double density) {
        labels.forEach(label -> label.spriteAt(density));
        return this;
    }

    /** Those that a picture has room for. While the map zooms out, labels draw together and the lesser give way. */
    public List<MapLabel> visibleTo(Pen pen) {
        double stretch = pen.view.scale() / scale;
        List<MapLabel> visible = new ArrayList<>();
        if (stretch > MOST_STRETCH || stretch < 1 / MOST_STRETCH) {
            return visible;
        }
        for (MapLabel label : labels) {
            double x = pen.x(label.anchor.x());
            double y = pen.y(label.anchor.y());
            Bounds picture = new Bounds(-x, -y, pen.view.width() - x, pen.view.height() - y);
            label.forms()
                    .filter(form ->
                            picture.contains(form.footprint.bounds()) && form.footprint.isFree(pen.covered, x, y))
                    .filter(form -> stretch == 1
                            || visible.stream().noneMatch(other -> other.conflictsWith(form, pen.view.scale())))
                    .findFirst()
                    .ifPresent(visible::add);
        }
        return visible;
    }

    /** An anchor lands on a whole pixel, so that a label looks the same wherever the view lies. */
    private static int pixelX(MapLabel label, Viewport view) {
        return (int) (Math.rint(label.anchor.x() * view.scale() * view.density()) - view.leftPixel());
    }

    private static int pixelY(MapLabel label, Viewport view) {
        return (int) (Math.rint(-label.anchor.y() * view.scale() * view.density()) - view.topPixel());
    }
}
