package org.waylight.app.shell;

import java.util.List;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.waylight.app.files.Dialogs;
import org.waylight.app.learn.Lessons;
import org.waylight.app.model.Playback;
import org.waylight.formats.io.Words;
import org.waylight.formats.lessons.Lesson;

/** The menus for debugging and for lessons. */
record TeachingMenus(Workbench bench, MenuItems items, Dialogs dialogs) {
    Menu debug() {
        Menu menu = MenuItems.menu("_Debug");
        for (Playback.Stride stride : Playback.Stride.values()) {
            String word = Words.of(stride);
            String key = word.substring(0, 1).toUpperCase(Locale.ROOT);
            menu.getItems()
                    .addAll(
                            items.item("Next " + word, key, () -> bench.playback.stride(stride, 1)),
                            items.item("Previous " + word, "Shift+" + key, () -> bench.playback.stride(stride, -1)));
        }
        menu.getItems()
                .addAll(
                        items.item("Remove all breakpoints", "", bench.playback.breakpoints::clear),
                        new SeparatorMenuItem(),
                        items.item("Load a plug-in or a trace…", "", this::open),
                        items.ofMap("Verify this algorithm", "", bench.own::verify));
        return menu;
    }

    Menu lessons() {
        Lessons lessons = bench.lessons;
        Menu menu = MenuItems.menu("_Lessons");
        Lesson.BUNDLED.forEach(
                lesson -> menu.getItems().add(items.item(lesson.getValue(), "", () -> lessons.open(lesson.getKey()))));
        MenuItem save = items.item(
                "Save the recorded lesson…",
                "",
                () -> dialogs.save("Save the lesson", List.of(Lesson.EXTENSION), lessons::saveRecorded));
        save.disableProperty().bind(Bindings.isEmpty(lessons.recorded));
        menu.getItems()
                .addAll(
                        items.item("Open a lesson…", "", this::open),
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

    private void open() {
        dialogs.open("Open", List.of()).ifPresent(file -> bench.opener.open(List.of(file)));
    }
}
