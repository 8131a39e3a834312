package org.waylight.app.learn;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.extension.Extensions;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.formats.lessons.Course;

/** The left column beside the {@link Gallery}: where to go on in the course, and all that Learn offers besides. */
public final class FrontPage extends VBox {
    /** The action asks for a lesson's file. */
    public FrontPage(Learning learning, List<Extensions.Exhibit> exhibits, Runnable openFile) {
        getStyleClass().add("front-page");
        Activities activities = learning.activities;
        addProgress(learning.lessons);
        addHeading("Your turn");
        add(
                Icon.QUESTION,
                "On a new graph",
                "Predict the steps of a search",
                () -> activities.practiseOnNewGraph(Activities.firstAlgorithm()));
        add(Icon.EXPLORE, "On the open map", "Watch or predict any algorithm", learning.lessons::exploreFreely);
        add(Icon.DRAW, "Blank canvas", "Draw a graph of your own", activities::openCanvas);
        addHeading("Watch it work, on the open map");
        exhibits.forEach(exhibit ->
                add(Icon.WATCH, exhibit.title(), exhibit.about(), () -> activities.exhibit(exhibit.panel())));
        addHeading("For teachers");
        add(Icon.EDIT, "Write a lesson", "", learning.draft::begin);
        add(Icon.LESSON, "Open a lesson…", "", openFile);
    }

    private void addProgress(Lessons lessons) {
        Label count = Ui.label("", "muted");
        count.setId("course-progress");
        Button next = Ui.styled(
                Ui.button("", () -> lessons.progress.next().ifPresent(entry -> lessons.open(entry.id()))), "accent");
        next.setId("continue-course");
        next.setMinWidth(0);
        next.setMaxWidth(Double.MAX_VALUE);
        lessons.progress.changes.subscribe(changes -> {
            long finished = Course.lessons().stream()
                    .filter(lessons.progress::hasFinished)
                    .count();
            count.setText(finished + " of " + Course.lessons().size() + " lessons finished");
            Ui.say(
                    next,
                    lessons.progress
                            .next()
                            .map(entry -> (lessons.progress.of(entry).isEmpty() ? "Start: " : "Continue: ")
                                    + entry.summary().title())
                            .orElse(""));
        });
        getChildren()
                .add(Ui.styled(
                        new VBox(6, Ui.label("Searching a road map", "lesson-title"), count, next), "course-head"));
    }

    private void addHeading(String text) {
        getChildren().add(Ui.styled(Ui.heading(text), "list-heading"));
    }

    private void add(Icon icon, String title, String about, Runnable action) {
        Button row = Ui.listButton(icon, title, about, action);
        row.setId("learn-" + Ui.idOf(title.replaceAll("[^\\p{L} ]", "")));
        getChildren().add(row);
    }
}
