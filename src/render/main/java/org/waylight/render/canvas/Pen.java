package org.waylight.render.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.MapFeature;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Shapes;

/** Draws on one picture. Lines are given in the map's plane; widths, sizes and text in screen units. */
public final class Pen implements AutoCloseable {
    /** No road is drawn wider than this, with its casing. */
    public static final double WIDEST_ROAD = 52;

    /** A shape point this near to the one before it adds nothing that can be seen. */
    private static final double LEAST_STEP = 1.5;

    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

    public final Graphics2D graphics;
    public final Viewport view;
    public final Palette palette;

    /** What has been covered by cards and tags, and by whatever was drawn while {@link #reserving}. */
    public final Occupancy covered;

    private final List<Rectangle2D> obscured = new ArrayList<>();
    private final double left;
    private final double top;
    private final Path2D.Double path = new Path2D.Double();
    private double lastX;
    private double lastY;
    private double strokeWidth;
    private boolean isReserving;

    public Pen(BufferedImage picture, Viewport view, Palette palette) {
        this(picture.createGraphics(), view, palette);
    }

    public Pen(Graphics2D graphics, Viewport view, Palette palette) {
        this.view = view;
        this.palette = palette;
        covered = new Occupancy(view.width(), view.height());
        left = view.screenX(0);
        top = view.screenY(0);
        this.graphics = graphics;
        prepare(graphics, view.density());
    }

    /** Makes a graphics context take screen units, and draw smoothly. */
    public static void prepare(Graphics2D graphics, double density) {
        graphics.scale(density, density);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    /** Runs some drawing with a pen that shows the same ground, but whose lines and text are so many times larger. */
    public void magnify(double factor, Consumer<Pen> drawing) {
        Graphics2D copy = (Graphics2D) graphics.create();
        copy.scale(1 / view.density(), 1 / view.density());
        try (Pen large = new Pen(copy, view.magnified(factor), palette)) {
            drawing.accept(large);
        }
    }

    /** Runs some drawing, and keeps labels off its lines and discs. */
    public void reserving(Runnable drawing) {
        boolean before = isReserving;
        isReserving = true;
        drawing.run();
        isReserving = before;
    }

    /** Keeps labels off a box of the screen. */
    public void reserve(Rectangle2D box) {
        covered.addBox(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }

    /** Says that a box of the screen will be hidden, as by the legend or a button. Labels keep off it too. */
    public void obscure(Rectangle2D box) {
        if (!box.isEmpty()) {
            obscured.add(box);
            reserve(box);
        }
    }

    /** Whether all of a box is in the picture, and none of it is {@linkplain #obscure obscured}. */
    public boolean isInSight(Rectangle2D box) {
        return new Rectangle2D.Double(0, 0, view.width(), view.height()).contains(box)
                && obscured.stream().noneMatch(box::intersects);
    }

    /** How far a row of the screen runs from the left before it meets an {@linkplain #obscure obscured} box. */
    public double clearWidthAt(double y) {
        return obscured.stream()
                .filter(box -> box.getMinY() <= y && y <= box.getMaxY() && box.getMaxX() > 0)
                .mapToDouble(Rectangle2D::getMinX)
                .reduce(view.width(), Math::min);
    }

    public double x(double mapX) {
        return left + mapX * view.scale();
    }

    public double y(double mapY) {
        return top - mapY * view.scale();
    }

    /** What is shown, and so many screen units round it. */
    public Bounds area(double margin) {
        return view.bounds().grownBy(margin / view.scale());
    }

    /** Grows from 1 to 2 as the streets come close. */
    public double weight() {
        return Math.max(1, Math.min(2, Math.pow(view.scale() / 0.6, 0.4)));
    }

    /** Thin lines get plain ends and corners, which are far cheaper and look the same. */
    public void stroke(Color colour, double width) {
        boolean thin = width < 2.5;
        strokeWidth = width;
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(
                (float) width,
                thin ? BasicStroke.CAP_BUTT : BasicStroke.CAP_ROUND,
                thin ? BasicStroke.JOIN_BEVEL : BasicStroke.JOIN_ROUND));
    }

    /** A wide faint line with square ends, so that those of neighbouring roads do not pile up where they meet. */
    public void glow(Color colour, double width) {
        strokeWidth = width;
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    }

    public void dashes(Color colour, double width) {
        dashes(colour, width, 5, 4);
    }

    public void dashes(Color colour, double width, float dash, float gap) {
        strokeWidth = width;
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(
                (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {dash, gap}, 0));
    }

    public void line(List<Point> points) {
        path.reset();
        append(path, points);
        graphics.draw(path);
    }

    /** Adds a line to a path of the screen. */
    public void append(Path2D into, List<Point> points) {
        for (int i = 0; i < points.size(); i++) {
            extend(into, points.get(i).x(), points.get(i).y(), i == 0, i == points.size() - 1);
        }
    }

    /** What lies within an odd number of some rings. */
    public Shape shape(List<List<Point>> rings) {
        path.reset();
        for (List<Point> ring : rings) {
            append(path, ring);
            path.closePath();
        }
        Path2D closed = new Path2D.Double(path);
        closed.setWindingRule(Path2D.WIND_EVEN_ODD);
        return closed;
    }

    /** Under a pixel, a road is hidden by those that it joins. */
    public boolean canShow(Network network, int road) {
        return !network.projection().onEarth() || network.lengthMm(road) * view.scale() > 700;
    }

    /** The roads that may be in view. */
    public int[] roadsOf(Network network) {
        return network.shapes().roadsIn(area(WIDEST_ROAD / 2));
    }

    public void leg(Network network, Leg leg) {
        if (leg.lengthMm() == network.lengthMm(leg.road())) {
            road(network.shapes(), leg.road());
        } else {
            line(network.lineOf(leg));
        }
    }

    public void ring(Point at, double radius, Color colour, double width) {
        stroke(colour, width);
        graphics.draw(new Ellipse2D.Double(x(at.x()) - radius, y(at.y()) - radius, 2 * radius, 2 * radius));
    }

    public void road(Shapes shapes, int road) {
        path.reset();
        append(path, shapes, road);
        graphics.draw(path);
    }

    /** Adds a road's line to a path of the screen. */
    public void append(Path2D into, Shapes shapes, int road) {
        for (int point = shapes.begin(road); point < shapes.end(road); point++) {
            extend(into, shapes.x(point), shapes.y(point), point == shapes.begin(road), point == shapes.end(road) - 1);
        }
    }

    /** Adds the lines or the rings of a feature to a path of the screen. */
    public void append(Path2D into, MapFeature feature) {
        for (int part = 0; part < feature.partCount(); part++) {
            int count = feature.pointCount(part);
            for (int point = 0; point < count; point++) {
                extend(into, feature.x(part, point), feature.y(part, point), point == 0, point == count - 1);
            }
            if (feature.kind().form() == FeatureKind.Form.AREA) {
                into.closePath();
            }
        }
    }

    /** An area of the map as a box of the screen. */
    public Rectangle2D boxOf(Bounds area) {
        return new Rectangle2D.Double(
                x(area.minX()), y(area.maxY()), area.width() * view.scale(), area.height() * view.scale());
    }

    public void disc(double x, double y, double radius, Color colour) {
        if (isReserving) {
            covered.addBox(x - radius, y - radius, x + radius, y + radius);
        }
        graphics.setColor(colour);
        graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    public void disc(Point at, double radius, Color colour) {
        disc(x(at.x()), y(at.y()), radius, colour);
    }

    public void diamond(double x, double y, double radius) {
        Path2D shape = new Path2D.Double();
        shape.moveTo(x - radius, y);
        shape.lineTo(x, y - radius);
        shape.lineTo(x + radius, y);
        shape.lineTo(x, y + radius);
        graphics.setColor(palette.text());
        graphics.fill(shape);
    }

    public void cross(double x, double y, Color colour) {
        stroke(colour, 1.6);
        graphics.draw(new Line2D.Double(x - 3, y - 3, x + 3, y + 3));
        graphics.draw(new Line2D.Double(x - 3, y + 3, x + 3, y - 3));
    }

    public void card(Rectangle2D box) {
        reserve(box);
        Shape rounded = new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 12, 12);
        graphics.setColor(palette.card());
        graphics.fill(rounded);
        stroke(palette.cardEdge(), 1);
        graphics.draw(rounded);
    }

    public double widthOf(String text, Font font) {
        return Fonts.able(font, text)
                .getStringBounds(text, graphics.getFontRenderContext())
                .getWidth();
    }

    /** Writes from x, centred on y, and returns where the text ends. */
    public double text(String text, Font font, Color colour, double x, double y) {
        graphics.setFont(Fonts.able(font, text));
        graphics.setColor(colour);
        graphics.drawString(CONTROLS.matcher(text).replaceAll(" "), (float) x, (float) (y + 0.36 * font.getSize2D()));
        return x + widthOf(text, font);
    }

    /** Veils a box with the background's colour, so that what is written on it can be read over any ground. */
    public void patch(Rectangle2D box) {
        reserve(box);
        graphics.setColor(Palette.translucent(palette.background(), 0.85));
        graphics.fill(new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 8, 8));
    }

    /** Text on a patch of the background. */
    public void tag(String text, Font font, Color colour, Rectangle2D box) {
        patch(box);
        text(text, font, colour, box.getX() + 5, box.getCenterY());
    }

    /** Bold text on a small card, centred on a point of the screen. */
    public void label(String text, Color colour, double x, double y) {
        Font font = Fonts.bold(12);
        double width = widthOf(text, font) + 14;
        card(new Rectangle2D.Double(x - width / 2, y - 11, width, 22));
        text(text, font, colour, x - width / 2 + 7, y);
    }

    private void extend(Path2D into, double mapX, double mapY, boolean first, boolean last) {
        double x = x(mapX);
        double y = y(mapY);
        if (first) {
            into.moveTo(x, y);
        } else if (last || Math.abs(x - lastX) + Math.abs(y - lastY) >= LEAST_STEP) {
            into.lineTo(x, y);
            if (isReserving) {
                covered.addSegment(lastX, lastY, x, y, strokeWidth / 2);
            }
        } else {
            return;
        }
        lastX = x;
        lastY = y;
    }

    @Override
    public void close() {
        graphics.dispose();
    }
}
