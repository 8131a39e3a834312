package org.waylight.app.shell;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.waylight.app.debug.PaneLayout;
import org.waylight.app.files.Dialogs;
import org.waylight.app.learn.Lessons;
import org.waylight.app.model.Playback;
import org.waylight.formats.io.Words;
import org.waylight.formats.lessons.Lesson;

/** The menu items for debugging and for lessons. */
record TeachingMenus(Workbench bench, MenuItems items, Dialogs dialogs, Runnable openFile) {
    List<MenuItem> debugging() {
        Menu strides = MenuItems.menu("Step by");
        for (Playback.Stride stride : EnumSet.complementOf(EnumSet.of(Playback.Stride.EVENT))) {
            String word = Words.of(stride);
            // B names the destination.
            String key = stride == Playback.Stride.BREAKPOINT
                    ? "F8"
                    : word.substring(0, 1).toUpperCase(Locale.ROOT);
            strides.getItems()
                    .addAll(
                            items.item("Next " + word, key, () -> bench.playback.stride(stride, 1)),
                            items.item("Previous " + word, "Shift+" + key, () -> bench.playback.stride(stride, -1)));
        }
        return List.of(
                strides,
                items.item("Breakpoint on this line", "F9", bench.debugger.breakpoints::toggleCurrentLine),
                items.item("Remove all breakpoints", "", bench.playback.breakpoints::clear),
                items.item("Load a plug-in or a trace…", "", openFile),
                items.ofMap("Verify this algorithm", "", bench.debugger.verification::run));
    }

    Menu panes() {
        PaneLayout layout = bench.debugger.layout;
        Menu menu = MenuItems.menu("Panes of Debug");
        for (PaneLayout.Pane pane : PaneLayout.Pane.values()) {
            menu.getItems().add(items.check(pane.title(), "", layout.isShown(pane)));
        }
        menu.getItems().addAll(new SeparatorMenuItem(), items.item("Restore the usual layout", "", layout::reset));
        return menu;
    }

    Menu lessons() {
        Lessons lessons = bench.lessons;
        Menu menu = MenuItems.menu("Lessons");
        MenuItem save = items.item(
                "Save the recorded lesson…",
                "",
                () -> dialogs.save("Save the lesson", List.of(Lesson.EXTENSION), lessons::saveRecorded));
        save.disableProperty().bind(Bindings.isEmpty(lessons.recorded));
        menu.getItems()
                .addAll(
                        items.item("Open a lesson…", "", openFile),
                        new SeparatorMenuItem(),
                        items.item("Go on", "Page Down", () -> lessons.move(1)),
                        items.item("Go back", "Page Up", () -> lessons.move(-1)),
                        items.check("Presentation mode", "F11", bench.appearance.presenting),
                        new SeparatorMenuItem(),
                        items.item("Blank canvas", "Shortcut+N", lessons::openCanvas),
                        items.ofMap(
                                "Record this view as a step…",
                                "Shortcut+R",
                                () -> dialogs.ask(
                                        "Record step " + (lessons.recorded.size() + 1),
                                        "The step keeps the map, the question and the view as they are now.",
                                        values -> lessons.record(values.get(0)),
                                        "What to say",
                                        "")),
                        save);
        return menu;
    }
}
