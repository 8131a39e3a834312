package org.waylight.render.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Lazy;

/** Inter, which ships with the app so that pictures look the same everywhere. */
public final class Fonts {
    public static final String REGULAR_RESOURCE = "/com/formdev/flatlaf/fonts/inter/Inter-Regular.otf";
    public static final String BOLD_RESOURCE = "/com/formdev/flatlaf/fonts/inter/Inter-Bold.otf";
    public static final String ICON_RESOURCE =
            "/META-INF/resources/materialdesign2/7.4.47/fonts/materialdesignicons-webfont.ttf";

    private static final Lazy<Font> SEMI_BOLD =
            new Lazy<>(() -> load("/com/formdev/flatlaf/fonts/inter/Inter-SemiBold.otf"));
    private static final Lazy<Font> ITALIC =
            new Lazy<>(() -> load("/com/formdev/flatlaf/fonts/inter/Inter-Italic.otf"));
    private static final Lazy<Font> ICONS = new Lazy<>(() -> load(ICON_RESOURCE));

    private Fonts() {}

    /** Loaded when the first text is drawn, not when the names above are read. */
    private static final class Loaded {
        static final Font REGULAR = load(REGULAR_RESOURCE);
        static final Font BOLD = load(BOLD_RESOURCE);
    }

    /** Loads them now, so that the first picture need not wait for that. */
    public static void loadAll() {
        Stream.of(regular(1), semiBold(1), italic(1), icons(1)).forEach(Font::getFontName);
    }

    public static Font regular(float size) {
        return Loaded.REGULAR.deriveFont(size);
    }

    public static Font bold(float size) {
        return Loaded.BOLD.deriveFont(size);
    }

    public static Font semiBold(float size) {
        return SEMI_BOLD.get().deriveFont(size);
    }

    public static Font italic(float size) {
        return ITALIC.get().deriveFont(size);
    }

    /** Material Design Icons, in which each icon is a character. */
    public static Font icons(float size) {
        return ICONS.get().deriveFont(size);
    }

    /** The font, or the system's if the text is in a script that Inter lacks. */
    public static Font able(Font font, String text) {
        return font.canDisplayUpTo(text) < 0
                ? font
                : new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(font.getSize2D());
    }

    private static Font load(String resource) {
        try (InputStream bytes = requireNonNull(Fonts.class.getResourceAsStream(resource))) {
            return Font.createFont(Font.TRUETYPE_FONT, bytes);
        } catch (IOException | FontFormatException noRoomForIt) {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }
}
