package org.waylight.app.learn;

import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.Ui;
import org.waylight.formats.lessons.Lesson;

/** What a lesson says at its current step, above the map. */
public final class LessonBar extends VBox {
    public LessonBar(Lessons lessons) {
        super(5);
        Label title = Ui.heading("");
        Label text = Ui.wrapped("", "lesson-text");
        Button back = Ui.styled(Ui.button("Back", () -> lessons.move(-1)), "compact");
        Button next = Ui.styled(Ui.button("", () -> lessons.move(1)), "accent", "compact");
        next.setId("lesson-next");
        back.disableProperty().bind(lessons.step.isEqualTo(0));
        getChildren()
                .addAll(
                        Ui.row(
                                title,
                                back,
                                next,
                                Ui.styled(Ui.button("Leave", () -> lessons.lesson.set(null)), "compact")),
                        text);
        getStyleClass().add("lesson");
        Runnable refresh = () -> {
            Lesson lesson = lessons.lesson.get();
            Ui.show(this, lesson != null);
            if (lesson != null) {
                title.setText(lesson.title().toUpperCase(Locale.ROOT) + " · " + (lessons.step.get() + 1) + " OF "
                        + lesson.steps().size());
                text.setText(lesson.steps().get(lessons.step.get()).say());
                next.setText(lessons.step.get() + 1 == lesson.steps().size() ? "Finish" : "Next");
            }
        };
        lessons.lesson.subscribe(lesson -> refresh.run());
        lessons.step.subscribe(step -> refresh.run());
    }
}
