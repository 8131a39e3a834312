package org.waylight.render.basemap;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.canvas.MapColour;
import org.waylight.render.canvas.Palette;
import org.waylight.render.labels.Drawing;
import org.waylight.render.labels.Footprint;
import org.waylight.render.labels.LabelSource;
import org.waylight.render.labels.MapLabel;
import org.waylight.render.labels.Polyline;

/** Small arrows along the one-way roads, once the view is close, wherever the names leave room. */
record OneWayArrows(RoadMap map, Palette palette, double scale) implements LabelSource {
    private static final double LEAST_SCALE = 1.1;
    private static final double HALF_LENGTH = 5;

    /** The screen units between the arrows of a long road. */
    private static final double STEP = 160;

    private static final MapLabel.Spacing SPACING = new MapLabel.Spacing("arrow", 70);

    @Override
    public void offer(Bounds area, Consumer<MapLabel> labels) {
        Network network = map.network();
        if (scale < LEAST_SCALE || !network.projection().onEarth()) {
            return;
        }
        Arrays.stream(network.shapes().roadsIn(area))
                .filter(road -> network.isOneWay(road) && !network.info(road).isTunnel())
                .forEach(road -> offerAlong(network.shapes().pointsOf(road), area, labels));
        map.baseMap().featuresIn(FeatureKind.ONE_WAY, area).forEach(street -> street.parts()
                .forEach(line -> offerAlong(line, area, labels)));
    }

    private void offerAlong(List<Point> points, Bounds area, Consumer<MapLabel> labels) {
        Polyline line = new Polyline(points);
        double length = line.length() * scale;
        long count = length < 5 * HALF_LENGTH ? 0 : Math.max(1, Math.round(length / STEP));
        for (long arrow = 0; arrow < count; arrow++) {
            double along = line.length() * (arrow + 0.5) / count;
            Point middle = line.pointAt(along);
            if (area.contains(middle.x(), middle.y())) {
                Point ahead = line.pointAt(along + HALF_LENGTH / scale);
                double heading = Math.atan2(middle.y() - ahead.y(), ahead.x() - middle.x());
                Drawing drawing = new Drawing(Footprint.disc(HALF_LENGTH + 2), graphics -> paint(graphics, heading));
                labels.accept(new MapLabel(middle, drawing, MapLabel.Tier.ARROW, -length, SPACING));
            }
        }
    }

    private void paint(Graphics2D graphics, double heading) {
        Path2D arrow = new Path2D.Double();
        arrow.moveTo(-HALF_LENGTH, 0);
        arrow.lineTo(HALF_LENGTH, 0);
        arrow.moveTo(HALF_LENGTH - 3, -2.5);
        arrow.lineTo(HALF_LENGTH, 0);
        arrow.lineTo(HALF_LENGTH - 3, 2.5);
        graphics.setColor(Palette.translucent(MapColour.STREET_NAME.in(palette), 0.7));
        graphics.setStroke(new BasicStroke(1.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(AffineTransform.getRotateInstance(heading).createTransformedShape(arrow));
    }
}
