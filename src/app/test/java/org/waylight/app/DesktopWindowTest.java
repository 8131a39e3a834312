package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BackgroundFill;
import org.junit.jupiter.api.Test;
import org.waylight.app.shell.SystemMenuBar;
import org.waylight.render.canvas.Palette;

/** What the window owes to the desktop round it: its licences, and macOS's menu bar and Finder. */
class DesktopWindowTest extends WindowCase {
    @Test
    void aboutShowsTheLicenceOfEachLibrary() {
        clickOn("Help").clickOn("About Waylight");
        assertThat(lookup("#licence").queryTextInputControl().getText()).contains("MIT License");

        clickOn("EPSG Dataset");

        assertThat(lookup("#licence").queryTextInputControl().getText()).contains("published by IOGP");
        assertThat(lookup("#components").queryListView().getItems())
                .contains(
                        "GeoTools",
                        "osmpbf",
                        "JavaDBF",
                        "JTS",
                        "Protocol Buffers",
                        "JCodec",
                        "FastCSV",
                        "juniversalchardet");
        type(KeyCode.ESCAPE);
        assertThat(lookup("#components").tryQuery()).isEmpty();
    }

    @Test
    void theSystemsMenuBarGetsNoShortcutThatATextFieldUses() {
        MenuBar bar = lookup(".menu-bar").query();
        interact(() -> SystemMenuBar.adopt(bar, bar.getScene()));
        List<MenuItem> items =
                bar.getMenus().stream().flatMap(DesktopWindowTest::itemsOf).toList();

        assertThat(items.stream().filter(item -> item.getAccelerator() != null).map(MenuItem::getText))
                .contains("Open…", "Debug")
                .doesNotContain("Slower", "Play or pause", "Open the copied files", "Left");
        assertThat(items)
                .as("JavaFX keeps a bar with any other custom item in the window")
                .allMatch(item -> !(item instanceof CustomMenuItem) || item instanceof SeparatorMenuItem);

        type(KeyCode.HOME);
        assertThat(bench.playback.position.get()).isZero();
        clickOn("#find").type(KeyCode.S);
        assertThat(bench.playback.speed.get()).isEqualTo(1);
        type(KeyCode.F1);
        assertThat(lookup("Slower").tryQuery()).isPresent();
    }

    @Test
    void aProjectFromTheFinderOpensButAnArgumentDoesNotOpenTwice() {
        Path project = home.resolve("mine.waylight");
        interact(() -> bench.projects.saveTo(project, () -> bench.map.open("soho")));
        await(() -> map().title().startsWith("Soho"));
        List<Path> opened = new ArrayList<>();

        interact(() -> {
            Application glass = Application.GetApplication();
            Application.EventHandler before = glass.getEventHandler();
            FinderEvents.listen(List.of("open", home.toString()), files -> {
                opened.addAll(files);
                bench.opener.open(files);
            });
            String[] names = {Launcher.class.getName(), home.toString(), project.toString()};
            glass.getEventHandler().handleOpenFilesAction(glass, 0, names);
            glass.setEventHandler(before);
        });

        await(() -> map().title().equals("Mesa"));
        assertThat(opened).containsExactly(project);
    }

    @Test
    void theLengthOfAFilmIsAskedForAndChecked() {
        clickOn(".export").clickOn("Animation…");

        typeInto("#length-in-seconds", "900");

        assertThat(text(".dialog-pane .error")).isEqualTo("A film must last from 1 to 300 seconds");
    }

    @Test
    void theDefaultButtonOfADialogCanBeReadInTheLightTheme() {
        interact(() -> bench.appearance.palette.set(Palette.LIGHT));
        clickOn(".export").clickOn("Picture…");

        Button ok = lookup("OK").queryButton();

        assertThat(ok.getBackground().getFills())
                .map(BackgroundFill::getFill)
                .isNotEmpty()
                .doesNotContain(ok.getTextFill());
    }

    private static Stream<MenuItem> itemsOf(MenuItem item) {
        return item instanceof Menu menu
                ? menu.getItems().stream().flatMap(DesktopWindowTest::itemsOf)
                : Stream.of(item);
    }
}
