package org.waylight.app.learn;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.waylight.app.extension.Extensions;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.formats.lessons.Lesson;

/** What Learn has on offer: the lessons, the panels that show an algorithm at work, and a teacher's own material. */
public final class FrontPage extends VBox {
    /** @param openFile asks for a lesson's file */
    public FrontPage(Lessons lessons, List<Extensions.Exhibit> exhibits, Runnable openFile) {
        getStyleClass().add("front-page");
        addHeading("Lessons");
        Lesson.BUNDLED.forEach(lesson -> add(Icon.LESSON, lesson.getValue(), "", () -> lessons.open(lesson.getKey())));
        addHeading("Watch it work, on the open map");
        exhibits.forEach(
                exhibit -> add(Icon.WATCH, exhibit.title(), exhibit.about(), () -> lessons.exhibit(exhibit.panel())));
        addHeading("Your own");
        add(Icon.DRAW, "Blank canvas", "", lessons::openCanvas);
        add(Icon.LESSON, "Open a lesson…", "", openFile);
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
