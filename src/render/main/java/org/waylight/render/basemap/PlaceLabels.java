package org.waylight.render.basemap;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.PlaceMark;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.MapColour;
import org.waylight.render.canvas.Palette;
import org.waylight.render.labels.Drawing;
import org.waylight.render.labels.Footprint;
import org.waylight.render.labels.LabelSource;
import org.waylight.render.labels.Lettering;
import org.waylight.render.labels.MapLabel;

/**
 * Places as icons, with their names once there is room. Where they crowd, they are thinned to one in so many screen
 * units, and the kinds that best show where one is stay longest.
 */
final class PlaceLabels implements LabelSource {
    /** With no more places than this, each gets an icon wherever one fits. */
    private static final int FEW = 80;

    private static final double BADGE_RADIUS = 9;
    private static final double LEAST_SCALE_FOR_MANY = 0.15;
    private static final double LEAST_SCALE_FOR_NAMES = 1.2;

    /** A place that is not searched for appears at this scale times its rank. */
    static final double SCALE_PER_RANK = 0.42;

    private static final int LONGEST_NAME = 36;

    private final Palette palette;
    private final double scale;
    private final boolean isSought;
    private final boolean areFew;
    private final boolean hasNames;
    private final MapLabel.Spacing spacing;
    private final Lettering lettering;

    /** The best place in each square of a grid that is finer than the spacing, by the square's row. */
    private final NavigableMap<Long, Map<Long, PlaceMark>> rows = new TreeMap<>();

    private final double side;

    /** @param isSought whether they are searched for, and stand out as badges; if not, they are bare grey icons */
    PlaceLabels(List<PlaceMark> places, boolean isSought, Backdrop backdrop, double scale) {
        palette = backdrop.palette();
        hasNames = backdrop.shows(StreetNamesLayer.LAYER);
        this.scale = scale;
        this.isSought = isSought;
        areFew = isSought && places.size() <= FEW;
        double distance = areFew ? BADGE_RADIUS : Math.max(2 * BADGE_RADIUS, Math.min(130, 170 / Math.sqrt(scale)));
        spacing = new MapLabel.Spacing(isSought ? "sought place" : "other place", distance);
        side = distance / 2 / scale;
        MapColour ink = isSought ? MapColour.PLACE : MapColour.OTHER_PLACE;
        lettering =
                new Lettering(Fonts.regular(10.5f), ink.in(palette), Palette.translucent(palette.background(), 0.85));
        Comparator<PlaceMark> bestFirst = Comparator.comparingDouble(PlaceLabels::rankOf);
        for (PlaceMark place : places) {
            if (scale >= leastScaleFor(PlaceIcon.of(place.kind()))) {
                rows.computeIfAbsent(indexOf(place.point().y()), row -> new HashMap<>())
                        .merge(indexOf(place.point().x()), place, BinaryOperator.minBy(bestFirst));
            }
        }
    }

    /** Draws the badge of a place that is searched for, round the origin. */
    static void paintBadge(Graphics2D graphics, PlaceIcon icon, Palette palette, double radius) {
        Shape disc = new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
        graphics.setColor(palette.card());
        graphics.fill(disc);
        graphics.setColor(Palette.mix(MapColour.PLACE.in(palette), palette.card(), 0.35));
        graphics.setStroke(new BasicStroke(1.1f));
        graphics.draw(disc);
        graphics.setColor(MapColour.PLACE.in(palette));
        graphics.fill(icon.shape((float) (1.35 * radius)));
    }

    /** A place is offered with its name and, a little less urgently, without. */
    @Override
    public void offer(Bounds area, Consumer<MapLabel> labels) {
        MapLabel.Tier tier =
                !isSought ? MapLabel.Tier.OTHER_PLACES : areFew ? MapLabel.Tier.FEW_PLACES : MapLabel.Tier.MANY_PLACES;
        rows.subMap(indexOf(area.minY()), true, indexOf(area.maxY()), true).values().stream()
                .flatMap(row -> row.values().stream())
                .filter(place -> area.contains(place.point().x(), place.point().y()))
                .forEach(place -> {
                    MapLabel icon = new MapLabel(
                            place.point(), iconOf(PlaceIcon.of(place.kind())), tier, rankOf(place), spacing);
                    labels.accept(icon);
                    nameOf(place).map(icon::plus).ifPresent(labels);
                });
    }

    private Optional<Drawing> nameOf(PlaceMark place) {
        boolean isNamed = hasNames
                && scale >= (areFew ? 0.25 : 1) * LEAST_SCALE_FOR_NAMES
                && place.name().length() <= LONGEST_NAME;
        return isNamed ? lettering.block(place.name(), isSought ? BADGE_RADIUS + 1 : 7, true) : Optional.empty();
    }

    private Drawing iconOf(PlaceIcon icon) {
        if (isSought) {
            return new Drawing(
                    Footprint.disc(BADGE_RADIUS + 1), graphics -> paintBadge(graphics, icon, palette, BADGE_RADIUS));
        }
        return new Drawing(Footprint.disc(8), graphics -> lettering.paintHaloed(graphics, icon.shape(13)));
    }

    /** From far out, a few badges among a crowd of dots would seem to mean something, the more so with no icon. */
    private double leastScaleFor(PlaceIcon icon) {
        if (!isSought) {
            return SCALE_PER_RANK * icon.rank();
        }
        return areFew ? 0 : icon.glyph().isEmpty() ? LEAST_SCALE_FOR_NAMES : LEAST_SCALE_FOR_MANY;
    }

    private long indexOf(double coordinate) {
        return (long) Math.floor(coordinate / side);
    }

    /** By its kind, then by whether it has a name, and then by lot. */
    private static double rankOf(PlaceMark place) {
        return PlaceIcon.of(place.kind()).rank()
                + (place.name().isEmpty() ? 0.5 : 0)
                + Math.floorMod(MapLabel.lotOf(place.point()), 1 << 20) * 0x1p-21;
    }
}
