package org.waylight.render.diagram;

import java.awt.Color;
import java.util.Optional;
import org.waylight.render.canvas.Palette;

/** The colours of a diagram in both themes. Blue, amber and violet stay apart for colour-blind readers. */
public enum DiagramColour {
    GROUND(0x12161C, 0xF7F8FA),
    ROAD(0x4A5667, 0xBCC4D0),
    UNREACHED(0x8693A6, 0x76818F),
    SETTLED(0x4C9AFF, 0x0A62D0),
    /** The same for the search from the destination. */
    SETTLED_BACKWARD(0xBC96FF, 0x7B3FD0),
    QUEUED(0xF2B33D, 0xE69F00),
    QUEUED_FILL(0x40341A, 0xFFF2D4),
    /** Amber that is dark enough to be read as text. */
    QUEUED_TEXT(0xF2B33D, 0x9A6200),
    /** The band under the roads of an answer. */
    ANSWER(0x1C6B50, 0xA5E6C8),
    /** The name of a POI. */
    PLACE(0x5FD9A8, 0x00734F);

    private final Color dark;
    private final Color light;

    DiagramColour(int dark, int light) {
        this.dark = new Color(dark);
        this.light = new Color(light);
    }

    public Color in(Palette palette) {
        return palette == Palette.DARK ? dark : light;
    }

    /** The colour in which a label is written. */
    public static Color ofLabel(Palette palette, Optional<PathLabels.State> state, int side) {
        return state.map(known -> switch (known) {
                    case QUEUED -> QUEUED_TEXT.in(palette);
                    case SETTLED -> ofSide(side).in(palette);
                    case PRUNED -> palette.pruned();
                })
                .orElse(UNREACHED.in(palette));
    }

    static DiagramColour ofSide(int side) {
        return side == 0 ? SETTLED : SETTLED_BACKWARD;
    }
}
