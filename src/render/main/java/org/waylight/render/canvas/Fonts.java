package org.waylight.render.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;

/** Inter, which ships with the app so that pictures look the same everywhere. */
public final class Fonts {
    public static final String REGULAR_RESOURCE = "/com/formdev/flatlaf/fonts/inter/Inter-Regular.otf";
    public static final String BOLD_RESOURCE = "/com/formdev/flatlaf/fonts/inter/Inter-Bold.otf";

    private Fonts() {}

    /** Loaded when the first text is drawn, not when the names above are read. */
    private static final class Loaded {
        static final Font REGULAR = load(REGULAR_RESOURCE);
        static final Font BOLD = load(BOLD_RESOURCE);
    }

    public static Font regular(float size) {
        return Loaded.REGULAR.deriveFont(size);
    }

    public static Font bold(float size) {
        return Loaded.BOLD.deriveFont(size);
    }

    /** The font, or the system's if the text is in a script that Inter lacks. */
    public static Font able(Font font, String text) {
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, Font.PLAIN, font.getSize());
    }

    private static Font load(String resource) {
        try (InputStream bytes = requireNonNull(Fonts.class.getResourceAsStream(resource))) {
            return Font.createFont(Font.TRUETYPE_FONT, bytes);
        } catch (IOException | FontFormatException noRoomForIt) {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }
}
