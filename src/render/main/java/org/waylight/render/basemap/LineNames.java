package org.waylight.render.basemap;

import java.awt.Color;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.MapColour;
import org.waylight.render.canvas.Palette;
import org.waylight.render.labels.Drawing;
import org.waylight.render.labels.LabelLayout;
import org.waylight.render.labels.LabelSource;
import org.waylight.render.labels.Lettering;
import org.waylight.render.labels.MapLabel;
import org.waylight.render.labels.Polyline;

/** The names of streets and rivers, written along them. */
final class LineNames implements LabelSource {
    /** A name may overhang the ends of its street by this many screen units in all. */
    private static final double OVERHANG = 6;

    private final RoadMap map;
    private final double scale;
    private final Lettering ofStreets;
    private final Lettering ofWater;
    private final Map<NamedLines.Key, Optional<Lettering.Line>> measured = new HashMap<>();

    LineNames(RoadMap map, Palette palette, double scale) {
        this.map = map;
        this.scale = scale;
        float size = scale < 0.8 ? 10.5f : scale < 2 ? 11.5f : 12.5f;
        Color halo = palette == Palette.DARK ? palette.background() : Color.WHITE;
        ofStreets =
                new Lettering(Fonts.regular(size), MapColour.STREET_NAME.in(palette), Palette.translucent(halo, 0.85));
        ofWater = new Lettering(
                Fonts.italic(size + 1),
                MapColour.WATER_NAME.in(palette),
                Palette.translucent(MapColour.WATER.in(palette), 0.6));
    }

    @Override
    public void offer(Bounds area, Consumer<MapLabel> labels) {
        if (!RoadStyle.MOTORWAY.isNamedAt(scale)) {
            return;
        }
        NamedLines lines = NamedLines.of(map);
        for (NamedLines.Key key : lines.keysIn(area, scale)) {
            Lettering lettering = key.isWater() ? ofWater : ofStreets;
            measured.computeIfAbsent(key, same -> lettering.measure(key.name())).ifPresent(text -> {
                for (NamedLines.Chain chain : lines.chainsOf(key)) {
                    if (chain.style().isNamedAt(scale) && chain.line().bounds().overlaps(area)) {
                        chain.line()
                                .slotsIn(area, scale, Math.max(text.width() - OVERHANG, OVERHANG))
                                .forEach(slot -> labels.accept(
                                        labelOf(key, chain, lettering.along(text, slot.baseline()), slot)));
                    }
                }
            });
        }
    }

    /** A wider street comes first, and then a better place along it. */
    private static MapLabel labelOf(NamedLines.Key key, NamedLines.Chain chain, Drawing drawing, Polyline.Slot slot) {
        MapLabel.Tier tier = key.isWater()
                ? MapLabel.Tier.WATER_OR_PARK
                : chain.style().isMajor() ? MapLabel.Tier.MAIN_STREET : MapLabel.Tier.STREET;
        double rank = -10 * chain.style().width(1)
                + slot.order()
                + 1 / (1 + chain.line().length());
        return new MapLabel(slot.anchor(), drawing, tier, rank, new MapLabel.Spacing(key.name(), LabelLayout.REACH));
    }
}
