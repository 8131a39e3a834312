package org.waylight.app.shell;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.waylight.app.debug.PaneLayout;
import org.waylight.app.files.Dialogs;
import org.waylight.app.learn.Learning;
import org.waylight.app.learn.LessonDraft;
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
        Learning learning = bench.learning;
        LessonDraft draft = learning.draft;
        draft.savePrompt.set(afterwards -> dialogs.save(
                "Save the lesson",
                requireNonNull(draft.lesson.get()).title(),
                List.of(Lesson.EXTENSION),
                file -> draft.save(file, afterwards)));
        MenuItem save =
                items.item("Save the lesson…", "", () -> draft.savePrompt.get().accept(() -> {}));
        save.disableProperty().bind(draft.lesson.isNull());
        MenuItem practise = items.item("Your turn, on this search", "Shortcut+Y", learning.activities::practiseHere);
        practise.disableProperty().bind(learning.activities.canPractise().map(can -> !can));
        return MenuItems.menu(
                "Lessons",
                items.item("Open a lesson…", "", openFile),
                practise,
                items.item("Your turn, on a new graph", "Shortcut+Shift+Y", learning.activities::practiseOnNewGraph),
                items.item("Blank canvas", "Shortcut+N", learning.activities::openCanvas),
                new SeparatorMenuItem(),
                items.item("Go on", "Page Down", () -> learning.click(1)),
                items.item("Go back", "Page Up", () -> learning.click(-1)),
                items.check("Presentation mode", "F11", bench.appearance.presenting),
                new SeparatorMenuItem(),
                items.ofMap("Edit this lesson, or write one", "", draft::begin),
                items.ofMap("Add this view as a step", "Shortcut+R", draft::addStep),
                save);
    }
}
