package org.waylight.render.access;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.waylight.engine.access.AccessMap;
import org.waylight.engine.access.AccessWords;
import org.waylight.engine.access.Bands;
import org.waylight.engine.access.JunctionCosts;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;

/**
 * The streets in the colours of their {@link Bands}.
 *
 * @param radius the cost up to which they are coloured, while the search spreads
 */
public record BandColours(AccessMap access, long radius) implements StreetColours {
    static final long EVERYWHERE = JunctionCosts.NO_WAY;

    public BandColours(AccessMap access) {
        this(access, EVERYWHERE);
    }

    @Override
    public RoadMap map() {
        return access.map();
    }

    @Override
    public List<Color> shades(Palette palette) {
        return IntStream.range(0, Bands.COUNT)
                .mapToObj(band -> AccessColour.ofBand(palette, band))
                .toList();
    }

    /** The roads that are too risky show from the start, since the search has to go round them. */
    @Override
    public int shadeAt(int road, int offsetMm) {
        int band = access.bands().bandAt(road, offsetMm);
        if (radius == EVERYWHERE || band == Bands.TOO_RISKY) {
            return band;
        }
        int front = access.bands().bandOf(radius);
        return band < front || (band == front && access.field().isWithin(road, offsetMm, radius)) ? band : PLAIN;
    }

    @Override
    public int shadeOf(int road) {
        Bands bands = access.bands();
        int lowest = bands.lowestOn(road);
        int front = bands.bandOf(radius);
        if (radius == EVERYWHERE || lowest == Bands.TOO_RISKY || lowest < front) {
            return bands.isInOneBand(road) ? lowest : MIXED;
        }
        return lowest > front ? PLAIN : MIXED;
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        AccessWords words = new AccessWords(access);
        List<LegendEntry> entries = new ArrayList<>(List.of(
                LegendEntry.gradient(
                        Bands.WITHIN, band -> AccessColour.ofBand(palette, band), "within " + words.limit()),
                LegendEntry.gradient(
                        Bands.FAR - Bands.WITHIN + 1,
                        step -> AccessColour.ofBand(palette, Bands.WITHIN + step),
                        "further"),
                LegendEntry.line(AccessColour.CUT_OFF.in(palette), words.band(Bands.CUT_OFF))));
        if (access.isSafeOnly()) {
            entries.add(LegendEntry.line(AccessColour.TOO_RISKY.in(palette), words.band(Bands.TOO_RISKY)));
        }
        return entries;
    }
}
