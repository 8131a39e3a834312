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
import java.util.List;
import java.util.regex.Pattern;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Shapes;

/** Draws on one picture. Lines are given in the map's plane; widths, sizes and text in screen units. */
public final class Pen implements AutoCloseable {
    /** A shape point this near to the one before it adds nothing that can be seen. */
    private static final double LEAST_STEP = 1.5;

    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

    public final Graphics2D graphics;
    public final Viewport view;
    public final Palette palette;

    private final double left;
    private final double top;
    private final Path2D.Double path = new Path2D.Double();
    private double lastX;
    private double lastY;

    public Pen(BufferedImage picture, Viewport view, Palette palette) {
        this(picture.createGraphics(), view, palette);
    }

    public Pen(Graphics2D graphics, Viewport view, Palette palette) {
        this.view = view;
        this.palette = palette;
        left = view.screenX(0);
        top = view.screenY(0);
        this.graphics = graphics;
        graphics.scale(view.density(), view.density());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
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
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(
                (float) width,
                thin ? BasicStroke.CAP_BUTT : BasicStroke.CAP_ROUND,
                thin ? BasicStroke.JOIN_BEVEL : BasicStroke.JOIN_ROUND));
    }

    public void dashes(Color colour, double width) {
        dashes(colour, width, 5, 4);
    }

    public void dashes(Color colour, double width, float dash, float gap) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(
                (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {dash, gap}, 0));
    }

    public void line(List<Point> points) {
        path.reset();
        for (int i = 0; i < points.size(); i++) {
            extend(points.get(i).x(), points.get(i).y(), i == 0, i == points.size() - 1);
        }
        graphics.draw(path);
    }

    /** What lies within an odd number of some rings. */
    public Shape shape(List<List<Point>> rings) {
        path.reset();
        for (List<Point> ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                extend(ring.get(i).x(), ring.get(i).y(), i == 0, i == ring.size() - 1);
            }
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
        return network.shapes().roadsIn(area(4));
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
        for (int point = shapes.begin(road); point < shapes.end(road); point++) {
            extend(shapes.x(point), shapes.y(point), point == shapes.begin(road), point == shapes.end(road) - 1);
        }
        graphics.draw(path);
    }

    public void disc(double x, double y, double radius, Color colour) {
        graphics.setColor(colour);
        graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    public void disc(Point at, double radius, Color colour) {
        disc(x(at.x()), y(at.y()), radius, colour);
    }

    public void cross(double x, double y, Color colour) {
        stroke(colour, 1.6);
        graphics.draw(new Line2D.Double(x - 3, y - 3, x + 3, y + 3));
        graphics.draw(new Line2D.Double(x - 3, y + 3, x + 3, y - 3));
    }

    public void card(Rectangle2D box) {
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

    /** Text on a patch of the background. */
    public void tag(String text, Font font, Color colour, Rectangle2D box) {
        graphics.setColor(Palette.translucent(palette.background(), 0.85));
        graphics.fill(new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 8, 8));
        text(text, font, colour, box.getX() + 5, box.getCenterY());
    }

    /** Bold text on a small card, centred on a point of the screen. */
    public void label(String text, Color colour, double x, double y) {
        Font font = Fonts.bold(12);
        double width = widthOf(text, font) + 14;
        card(new Rectangle2D.Double(x - width / 2, y - 11, width, 22));
        text(text, font, colour, x - width / 2 + 7, y);
    }

    private void extend(double mapX, double mapY, boolean first, boolean last) {
        double x = x(mapX);
        double y = y(mapY);
        if (first) {
            path.moveTo(x, y);
        } else if (last || Math.abs(x - lastX) + Math.abs(y - lastY) >= LEAST_STEP) {
            path.lineTo(x, y);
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
