package org.waylight.app.shell;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.waylight.engine.map.Lazy;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Palette;

/** The fonts and style sheets of the controls. */
public final class Theme {
    private static final String CODE_FONT = "/com/formdev/flatlaf/fonts/jetbrains_mono/JetBrainsMono-Regular.ttf";

    private static final Lazy<List<Font>> FONTS =
            new Lazy<>(() -> Stream.of(Fonts.REGULAR_RESOURCE, Fonts.BOLD_RESOURCE, Fonts.ICON_RESOURCE, CODE_FONT)
                    .map(font -> Font.loadFont(url(font), 12))
                    .toList());

    private Theme() {}

    static void addSheets(Scene scene) {
        Stream.of("controls", "frame", "panels", "debug", "learn")
                .forEach(sheet -> scene.getStylesheets().add(url("styles/" + sheet + ".css")));
    }

    /** Loads the fonts and the theme, unless they are loaded already. */
    public static void load(Palette palette) {
        FONTS.get();
        Application.setUserAgentStylesheet(
                (palette == Palette.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    }

    static void follow(ObservableValue<Palette> palette) {
        palette.subscribe(chosen -> {
            // A pop-up that is showing is restyled before its owner, and then cannot find the theme's colours.
            List.copyOf(Window.getWindows()).stream()
                    .filter(PopupWindow.class::isInstance)
                    .forEach(Window::hide);
            load(chosen);
        });
    }

    /** A name with no leading slash is one of the window's own resources. */
    static String url(String resource) {
        return requireNonNull(
                        Theme.class.getResource(resource.startsWith("/") ? resource : "/org/waylight/app/" + resource),
                        resource)
                .toExternalForm();
    }
}
