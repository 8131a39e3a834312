package org.waylight.app.learn;

import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.formats.lessons.Lesson;

/** The head of the column in Learn: the way back to the front page, and what a lesson says at its current step. */
public final class LessonView extends VBox {
    private static final PseudoClass DONE = PseudoClass.getPseudoClass("done");

    private final Lessons lessons;
    private final Hyperlink leave;
    private final Label title = Ui.wrapped("", "lesson-title");
    private final HBox progress = new HBox(4);
    private final Label text = Ui.wrapped("", "lesson-text");
    private final Button next;
    private final VBox body;

    public LessonView(Lessons lessons) {
        super(6);
        this.lessons = lessons;
        leave = Ui.link("", lessons::leave);
        leave.setId("all-lessons");
        leave.setGraphic(Ui.icon(Icon.LEFT));
        Button back = Ui.button("Back", () -> lessons.move(-1));
        back.disableProperty().bind(lessons.step.isEqualTo(0));
        next = Ui.styled(Ui.button("", () -> lessons.move(1)), "accent");
        next.setId("lesson-next");
        next.setMinWidth(64);
        // The buttons stand above the text, so that they keep their place however long it is.
        body = new VBox(10, title, Ui.row(progress, back, next), text);
        progress.setAlignment(Pos.CENTER_LEFT);
        progress.setFillHeight(false);
        getChildren().addAll(leave, body);
        Ui.follow(this::refresh, lessons.lesson, lessons.step);
    }

    private void refresh() {
        Lesson lesson = lessons.lesson.get();
        int step = lessons.step.get();
        Ui.show(body, lesson != null);
        leave.setText("All lessons"
                + (lesson == null
                        ? ""
                        : " · step " + (step + 1) + " of " + lesson.steps().size()));
        if (lesson != null) {
            title.setText(lesson.title());
            text.setText(lesson.steps().get(step).say());
            next.setText(step + 1 == lesson.steps().size() ? "Finish" : "Next");
            progress.getChildren().clear();
            for (int each = 0; each < lesson.steps().size(); each++) {
                Region mark = Ui.styled(new Region(), "lesson-step");
                mark.pseudoClassStateChanged(DONE, each <= step);
                progress.getChildren().add(mark);
            }
        }
    }
}
