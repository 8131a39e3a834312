package org.waylight.render.basemap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.waylight.render.canvas.Fonts;

/**
 * The icon of a kind of place, as {@code place-icons.txt} lists it.
 *
 * @param glyph its character in {@link Fonts#icons}; empty for a kind that has only a dot
 * @param rank from 1 for the kinds that best show where one is, which are the last to be thinned out
 */
public record PlaceIcon(String glyph, int rank) {
    private static final PlaceIcon DOT = new PlaceIcon("", 6);
    private static final Map<String, PlaceIcon> BY_KIND = read();
    private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

    /** Files write kinds as they like, as in "Fast food". */
    public static PlaceIcon of(String kind) {
        return BY_KIND.getOrDefault(kind.toLowerCase(Locale.ROOT).replace(' ', '_'), DOT);
    }

    /** Its shape, so many screen units high, centred on the origin. */
    Shape shape(float size) {
        if (glyph.isEmpty()) {
            return new Ellipse2D.Double(-size / 5.0, -size / 5.0, size / 2.5, size / 2.5);
        }
        Shape outline = Fonts.icons(size).createGlyphVector(SMOOTH, glyph).getOutline();
        Rectangle2D box = outline.getBounds2D();
        return AffineTransform.getTranslateInstance(-box.getCenterX(), -box.getCenterY())
                .createTransformedShape(outline);
    }

    private static Map<String, PlaceIcon> read() {
        Map<String, PlaceIcon> icons = new HashMap<>();
        try (InputStream bytes = requireNonNull(PlaceIcon.class.getResourceAsStream("place-icons.txt"))) {
            new String(bytes.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(line -> {
                        List<String> words = List.of(line.split(" ", -1));
                        PlaceIcon icon = new PlaceIcon(
                                Character.toString(Integer.parseInt(words.get(1), 16)), Integer.parseInt(words.get(2)));
                        words.stream().skip(3).forEach(kind -> icons.put(kind, icon));
                    });
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
        return icons;
    }
}
