package org.waylight.render.labels;

import java.awt.Graphics2D;
import java.util.function.Consumer;

/**
 * What a label looks like.
 *
 * @param painter draws it round the origin, in screen units, within its footprint
 */
public record Drawing(Footprint footprint, Consumer<Graphics2D> painter) {
    /** Both, with the other on top. */
    public Drawing plus(Drawing other) {
        return new Drawing(footprint.plus(other.footprint), painter.andThen(other.painter));
    }
}
