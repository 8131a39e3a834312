package org.waylight.render.exits;

import org.waylight.engine.map.Point;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.Highlight;

/**
 * A ring that spreads from where the client asked the server.
 *
 * @param age from 0 to 1, at which it has faded
 */
public record ServerCall(Point at, double age) implements Highlight {
    @Override
    public void paintAbove(Pen pen) {
        pen.ring(at, 14 + 70 * age, Palette.translucent(pen.palette.exposed(), 1 - age), 4);
    }
}
