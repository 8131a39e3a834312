package org.waylight.render.labels;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.render.canvas.Pen;

/** A name or an icon at a point of the map, for one scale. It is shown if no more important label is in its way. */
public final class MapLabel {
    /** What labels stand for, the most important first. */
    public enum Tier {
        TOWN,
        FEW_PLACES,
        DISTRICT,
        MAIN_STREET,
        WATER_OR_PARK,
        STREET,
        MANY_PLACES,
        OTHER_PLACES,
        ARROW
    }

    /** The most important first. Position settles ties, so that the order is the same wherever the view lies. */
    static final Comparator<MapLabel> BY_IMPORTANCE = Comparator.<MapLabel, Tier>comparing(label -> label.tier)
            .thenComparingDouble(label -> label.rank)
            .thenComparingLong(label -> label.lot);

    /** The room round the footprint for the faint rim of what is drawn. */
    private static final double SPRITE_MARGIN = 2;

    final Point anchor;
    final Footprint footprint;
    private final Consumer<Graphics2D> painter;
    private final Tier tier;
    private final double rank;
    private final Spacing spacing;
    private final long lot;
    private final @Nullable MapLabel fallback;
    private volatile @Nullable Sprite sprite;

    /** Labels of one group, such as those with one name, keep at least so many screen units apart. */
    public record Spacing(String group, double distance) {
        public static final Spacing NONE = new Spacing("", 0);
    }

    /** Its picture at one density, with the offset of the top left pixel from the anchor. */
    record Sprite(BufferedImage picture, int left, int top, double density) {}

    /** @param rank orders the labels of a tier, the lowest first */
    public MapLabel(Point anchor, Drawing drawing, Tier tier, double rank, Spacing spacing) {
        this(anchor, drawing, tier, rank, spacing, null);
    }

    private MapLabel(
            Point anchor, Drawing drawing, Tier tier, double rank, Spacing spacing, @Nullable MapLabel fallback) {
        this.fallback = fallback;
        this.anchor = anchor;
        this.tier = tier;
        this.rank = rank;
        this.spacing = spacing;
        footprint = drawing.footprint();
        painter = drawing.painter();
        lot = lotOf(anchor) + spacing.group.hashCode();
    }

    /** A label that adds something to this one, such as a name to an icon. It comes just before it in importance. */
    public MapLabel plus(Drawing more) {
        return new MapLabel(
                anchor, more.plus(new Drawing(footprint, painter)), tier, Math.nextDown(rank), spacing, this);
    }

    /** Itself, and then the plainer labels that it was made of, which may fit where it does not. */
    Stream<MapLabel> forms() {
        return Stream.iterate(this, Objects::nonNull, label -> label.fallback);
    }

    /** A number that looks random and depends on a point alone, to choose evenly among equals. */
    public static long lotOf(Point point) {
        return new SplittableRandom(31 * Math.round(point.x() * 8) + 1_000_003 * Math.round(point.y() * 8)).nextLong();
    }

    /** Whether the two cannot both be shown at a scale. */
    boolean conflictsWith(MapLabel other, double scale) {
        double dx = (other.anchor.x() - anchor.x()) * scale;
        double dy = (anchor.y() - other.anchor.y()) * scale;
        double least = Math.min(spacing.distance, other.spacing.distance);
        return (dx * dx + dy * dy < least * least && spacing.group.equals(other.spacing.group))
                || footprint.meets(other.footprint, dx, dy);
    }

    void paint(Graphics2D atAnchor) {
        painter.accept(atAnchor);
    }

    Sprite spriteAt(double density) {
        Sprite known = sprite;
        if (known == null || known.density != density) {
            Bounds box = footprint.bounds().grownBy(SPRITE_MARGIN);
            int left = (int) Math.floor(box.minX() * density);
            int top = (int) Math.floor(box.minY() * density);
            BufferedImage picture = new BufferedImage(
                    (int) (box.width() * density) + 2,
                    (int) (box.height() * density) + 2,
                    BufferedImage.TYPE_INT_ARGB_PRE);
            Graphics2D graphics = picture.createGraphics();
            graphics.translate(-left, -top);
            Pen.prepare(graphics, density);
            paint(graphics);
            graphics.dispose();
            known = new Sprite(picture, left, top, density);
            sprite = known;
        }
        return known;
    }
}
