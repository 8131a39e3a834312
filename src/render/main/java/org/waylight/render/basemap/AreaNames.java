package org.waylight.render.basemap;

import java.awt.Color;
import java.awt.Font;
import java.awt.font.TextAttribute;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.waylight.engine.map.BaseMap;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.MapFeature;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.MapColour;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.labels.Drawing;
import org.waylight.render.labels.Footprint;
import org.waylight.render.labels.LabelLayout;
import org.waylight.render.labels.LabelSource;
import org.waylight.render.labels.Lettering;
import org.waylight.render.labels.MapLabel;

/** The names of towns and districts at their points, and of parks, squares and water in their widest parts. */
record AreaNames(BaseMap baseMap, Palette palette, double scale) implements LabelSource {
    /** An area is named once a square of its size is so many screen units wide. */
    private static final double SMALLEST_NAMED = 42;

    /** A narrower square is a street, across which a level name would lie. */
    private static final double NARROWEST_SQUARE = 44;

    private static final MapLabel.Spacing PEAKS = new MapLabel.Spacing("peak", 150);

    private static final List<FeatureKind> AREAS = List.of(
            FeatureKind.WATER,
            FeatureKind.PARK,
            FeatureKind.WOOD,
            FeatureKind.SAND,
            FeatureKind.SQUARE,
            FeatureKind.AREA);

    /** How the name of a kind of point is written, and between which scales. */
    private record PointStyle(FeatureKind kind, float size, double from, double to, MapLabel.Tier tier) {}

    private static final List<PointStyle> POINTS = List.of(
            new PointStyle(FeatureKind.CITY, 18, 0, 0.6, MapLabel.Tier.TOWN),
            new PointStyle(FeatureKind.TOWN, 14.5f, 0.003, 0.9, MapLabel.Tier.TOWN),
            new PointStyle(FeatureKind.VILLAGE, 12, 0.015, 1.5, MapLabel.Tier.DISTRICT),
            new PointStyle(FeatureKind.DISTRICT, 11.5f, 0.04, 1.5, MapLabel.Tier.DISTRICT),
            new PointStyle(FeatureKind.NEIGHBOURHOOD, 10.5f, 0.1, 2, MapLabel.Tier.DISTRICT),
            new PointStyle(FeatureKind.PEAK, 10, 0.025, Viewport.MAX_SCALE, MapLabel.Tier.STREET));

    /** The largest circle that fits in an area. The size is the side of a square as large as the whole area. */
    private record InscribedCircle(Point centre, double radius, double size) {}

    private static final LastValue<BaseMap, Map<MapFeature, Optional<InscribedCircle>>> CIRCLES =
            new LastValue<>(any -> new ConcurrentHashMap<>());

    @Override
    public void offer(Bounds area, Consumer<MapLabel> labels) {
        for (PointStyle style : POINTS) {
            if (scale >= style.from && scale <= style.to) {
                baseMap.featuresIn(style.kind, area)
                        .forEach(point -> nameOf(point, style).ifPresent(labels));
            }
        }
        for (FeatureKind kind : AREAS) {
            for (MapFeature feature : baseMap.featuresIn(kind, area)) {
                Bounds box = feature.bounds();
                if (!feature.name().isEmpty() && Math.sqrt(box.width() * box.height()) * scale >= SMALLEST_NAMED) {
                    CIRCLES.of(baseMap)
                            .computeIfAbsent(feature, AreaNames::inscribedIn)
                            .filter(circle -> circle.size * scale >= SMALLEST_NAMED
                                    && area.contains(circle.centre.x(), circle.centre.y()))
                            .filter(circle ->
                                    kind != FeatureKind.SQUARE || circle.radius * scale >= NARROWEST_SQUARE / 2)
                            .flatMap(circle -> nameOf(feature, circle))
                            .ifPresent(labels);
                }
            }
        }
    }

    private Optional<MapLabel> nameOf(MapFeature point, PointStyle style) {
        boolean isTown = style.kind.compareTo(FeatureKind.VILLAGE) <= 0;
        Font font =
                switch (style.kind) {
                    case PEAK -> Fonts.italic(style.size);
                    case VILLAGE -> Fonts.regular(style.size);
                    default -> Fonts.semiBold(style.size);
                };
        String text = point.name();
        // Spaced capitals would pull apart the letters of a script that joins them.
        if (!isTown && style.kind != FeatureKind.PEAK && font.canDisplayUpTo(text) < 0) {
            font = font.deriveFont(Map.of(TextAttribute.TRACKING, 0.07));
            text = text.toUpperCase(Locale.ROOT);
        }
        Lettering lettering =
                lettering(font, isTown ? MapColour.TOWN_NAME : MapColour.DISTRICT_NAME, palette.background());
        Optional<Drawing> drawing = style.kind == FeatureKind.PEAK
                ? lettering.block(text, 4, true).map(name -> name.plus(summit()))
                : lettering.block(text, 0, false);
        return drawing.map(name -> new MapLabel(
                point.bounds().centre(),
                name,
                style.tier,
                -style.size,
                style.kind == FeatureKind.PEAK ? PEAKS : spacingOf(point)));
    }

    private Optional<MapLabel> nameOf(MapFeature area, InscribedCircle circle) {
        float size = circle.size * scale > 4 * SMALLEST_NAMED ? 12.5f : 11;
        Lettering lettering =
                switch (area.kind()) {
                    case WATER -> lettering(Fonts.italic(size), MapColour.WATER_NAME, MapColour.WATER.in(palette));
                    case PARK, WOOD -> lettering(Fonts.italic(size), MapColour.GREEN_NAME, MapColour.PARK.in(palette));
                    default -> lettering(Fonts.italic(11), MapColour.STREET_NAME, palette.background());
                };
        return lettering
                .block(area.name(), 0, false)
                .map(name ->
                        new MapLabel(circle.centre, name, MapLabel.Tier.WATER_OR_PARK, -circle.size, spacingOf(area)));
    }

    private Drawing summit() {
        return new Drawing(Footprint.disc(5), graphics -> {
            graphics.setColor(MapColour.OTHER_PLACE.in(palette));
            graphics.fillPolygon(new int[] {-4, 0, 4}, new int[] {3, -4, 3}, 3);
        });
    }

    private Lettering lettering(Font font, MapColour ink, Color halo) {
        return new Lettering(font, ink.in(palette), Palette.translucent(halo, 0.8));
    }

    private static MapLabel.Spacing spacingOf(MapFeature feature) {
        return new MapLabel.Spacing(feature.name(), LabelLayout.REACH);
    }

    private static Optional<InscribedCircle> inscribedIn(MapFeature feature) {
        Geometry area = Polygons.enclosedBy(feature.parts());
        if (area.isEmpty() || !(area instanceof Polygonal)) {
            return Optional.empty();
        }
        double size = Math.sqrt(area.getArea());
        double tolerance = Math.max(feature.bounds().width(), feature.bounds().height()) / 50;
        MaximumInscribedCircle circle = new MaximumInscribedCircle(area, tolerance);
        Coordinate centre = circle.getCenter().getCoordinate();
        return Optional.of(new InscribedCircle(
                new Point(centre.x, centre.y), circle.getRadiusLine().getLength(), size));
    }
}
