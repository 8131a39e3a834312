package org.waylight.render.basemap;

import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Shapes;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** Writes names beside streets. A name lies wholly inside its picture, so tiles need not agree with each other. */
public record StreetNamesLayer() implements MapLayer {
    private static final double LEAST_SCALE = 1;
    private static final double OFFSET = 9;
    private static final double HEIGHT = 14;

    public static final StreetNamesLayer LAYER = new StreetNamesLayer();

    @Override
    public String id() {
        return "street_names";
    }

    @Override
    public String title() {
        return "Street names";
    }

    @Override
    public Depth depth() {
        return Depth.LABELS;
    }

    @Override
    public boolean isUsualOn(RoadMap map) {
        return true;
    }

    @Override
    public void paint(Pen pen, RoadMap map, int[] roads) {
        if (pen.view.scale() < LEAST_SCALE) {
            return;
        }
        Network network = map.network();
        Font font = Fonts.regular(11);
        Shapes shapes = network.shapes();
        Set<String> written = new HashSet<>();
        List<Area> taken = new ArrayList<>();
        List<Integer> longestFirst = Arrays.stream(roads)
                .filter(road -> !network.info(road).name().isEmpty())
                .boxed()
                .sorted(Comparator.comparingInt(road -> -network.lengthMm(road)))
                .toList();
        for (int road : longestFirst) {
            String name = network.info(road).name();
            double width = pen.widthOf(name, font);
            double reach = width / 2 / (shapes.drawnLength(road) * pen.view.scale());
            if (written.contains(name) || reach > 1) {
                continue;
            }
            AffineTransform place = placement(
                    pen,
                    shapes.pointAt(road, Math.max(0, 0.5 - reach)),
                    shapes.pointAt(road, Math.min(1, 0.5 + reach)));
            Area box = new Area(place.createTransformedShape(
                    new Rectangle2D.Double(-width / 2 - 4, -OFFSET - HEIGHT / 2, width + 8, HEIGHT)));
            if (new Rectangle2D.Double(0, 0, pen.view.width(), pen.view.height()).contains(box.getBounds2D())
                    && taken.stream().noneMatch(other -> overlap(box, other))) {
                written.add(name);
                taken.add(box);
                AffineTransform upright = pen.graphics.getTransform();
                pen.graphics.transform(place);
                pen.text(name, font, Palette.translucent(pen.palette.mutedText(), 0.8), -width / 2, -OFFSET);
                pen.graphics.setTransform(upright);
            }
        }
    }

    private static AffineTransform placement(Pen pen, Point from, Point to) {
        AffineTransform place =
                AffineTransform.getTranslateInstance(pen.x((from.x() + to.x()) / 2), pen.y((from.y() + to.y()) / 2));
        double rightward = to.x() < from.x() ? -1 : 1;
        place.rotate(rightward * (to.x() - from.x()), rightward * (from.y() - to.y()));
        return place;
    }

    private static boolean overlap(Area one, Area other) {
        if (!one.intersects(other.getBounds2D())) {
            return false;
        }
        Area common = new Area(one);
        common.intersect(other);
        return !common.isEmpty();
    }
}
