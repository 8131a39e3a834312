package org.waylight.render.access;

import java.awt.Color;
import org.waylight.engine.access.Bands;
import org.waylight.render.canvas.Palette;

/**
 * The colours of access. Teal is good and orange is bad, a pair that colour-blind readers can tell apart, and each gets
 * stronger away from the limit. Blue stays free for ways and suggestions.
 */
public enum AccessColour {
    NEAREST(0x6BF5DA, 0x00544B),
    JUST_WITHIN(0x1A8A80, 0x63C7B8),
    JUST_BEYOND(0x9A7A35, 0xEFC258),
    FURTHEST(0xFF7A2E, 0xC2410C),
    CUT_OFF(0xC08CFF, 0x7B35C9),
    TOO_RISKY(0x687386, 0x8F96A3);

    private final Color dark;
    private final Color light;

    AccessColour(int dark, int light) {
        this.dark = new Color(dark);
        this.light = new Color(light);
    }

    Color in(Palette palette) {
        return palette == Palette.DARK ? dark : light;
    }

    /** The colour of one of the {@link Bands}. */
    public static Color ofBand(Palette palette, int band) {
        if (band < Bands.WITHIN) {
            return Palette.mix(NEAREST.in(palette), JUST_WITHIN.in(palette), band / (Bands.WITHIN - 1.0));
        }
        if (band <= Bands.FAR) {
            return beyond(palette, (double) (band - Bands.WITHIN) / (Bands.FAR - Bands.WITHIN));
        }
        return (band == Bands.CUT_OFF ? CUT_OFF : TOO_RISKY).in(palette);
    }

    /** From 0 (just beyond) to 1 (the furthest). */
    static Color beyond(Palette palette, double share) {
        return Palette.mix(JUST_BEYOND.in(palette), FURTHEST.in(palette), share);
    }
}
