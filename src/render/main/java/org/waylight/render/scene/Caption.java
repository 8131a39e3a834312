package org.waylight.render.scene;

import org.waylight.render.canvas.Pen;

/**
 * Labels one of several small maps. It is painted over all else, in the place of the legend, the scale and any notes.
 */
public interface Caption extends Highlight {
    void paintCaption(Pen pen);
}
