package org.waylight.app.learn;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.Deferred;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Worker;
import org.waylight.course.lesson.StagedStep;
import org.waylight.engine.search.Solver;
import org.waylight.formats.lessons.Course;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.export.Pictures;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.Highlights;

/** The lessons of the course as cards, each with a picture of one of its steps and the learner's progress in it. */
public final class Gallery extends ScrollPane {
    private static final double GAP = 14;
    private static final double PADDING = 22;
    private static final double LEAST_CARD = 205;

    /** A cover is drawn at this size in screen units, and shrunk to its card. */
    private static final Viewport COVER = Viewport.of(520, 300, 1);

    private final Lessons lessons;
    private final DoubleProperty cardWidth = new SimpleDoubleProperty(LEAST_CARD);
    private final Map<Course.Entry, ImageView> pictures = new LinkedHashMap<>();
    private final Worker painter;

    public Gallery(Learning learning) {
        lessons = learning.lessons;
        painter = learning.worker("covers");
        VBox parts = new VBox(10);
        parts.setPadding(new Insets(PADDING - 6, PADDING, PADDING, PADDING));
        for (Course.Part part : Course.PARTS) {
            FlowPane cards = new FlowPane(GAP, GAP);
            cards.setRowValignment(VPos.TOP);
            for (Course.Entry entry : part.lessons()) {
                ImageView picture = new ImageView();
                pictures.put(entry, picture);
                cards.getChildren().add(Deferred.inTurn(() -> cardOf(entry, picture)));
            }
            parts.getChildren().addAll(Ui.label(part.title(), "gallery-heading"), cards);
        }
        setContent(parts);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        getStyleClass().add("gallery");
        viewportBoundsProperty().subscribe(room -> {
            double width = room.getWidth() - 2 * PADDING + GAP;
            // Each part has eight lessons, so two or four to a row leave no gaps.
            int columns = width >= 4 * (LEAST_CARD + GAP) ? 4 : 2;
            cardWidth.set(Math.max(100, Math.floor(width / columns - GAP) - 1));
        });
        learning.models.theme().subscribe(palette -> paintFrom(0, palette));
    }

    private Button cardOf(Course.Entry entry, ImageView picture) {
        Course.Summary summary = entry.summary();
        picture.fitWidthProperty().bind(cardWidth.subtract(14));
        picture.fitHeightProperty().bind(picture.fitWidthProperty().multiply(COVER.height() / COVER.width()));
        Label title = Ui.label(Course.lessons().indexOf(entry) + 1 + ". " + summary.title(), "card-title");
        Label about = Ui.wrapped(summary.about(), "muted", "card-about");
        about.setAlignment(Pos.TOP_LEFT);
        Label standing = Ui.label("", "small", "standing");
        VBox words = Ui.styled(new VBox(2, title, about, standing), "card-words");
        words.prefWidthProperty().bind(picture.fitWidthProperty());
        Button card = Ui.styled(Ui.button("", () -> lessons.open(entry.id())), "lesson-card");
        card.setGraphic(new VBox(picture, words));
        card.setId("lesson-" + entry.id());
        card.prefWidthProperty().bind(cardWidth);
        Ui.follow(
                () -> {
                    standing.setText(
                            lessons.opening.get().equals(entry.id())
                                    ? "Opening…"
                                    : lessons.progress
                                            .of(entry)
                                            .map(known -> inWords(known, summary))
                                            .orElse(summary.steps() + " steps"));
                    card.pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("begun"),
                            lessons.progress.of(entry).isPresent());
                    card.pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("finished"), lessons.progress.hasFinished(entry));
                    card.setAccessibleText(summary.title() + ". " + summary.about() + " " + standing.getText());
                },
                lessons.progress.changes,
                lessons.opening);
        return card;
    }

    private static String inWords(CourseProgress.Standing standing, Course.Summary summary) {
        if (standing.isFinished() && standing.step() == 0) {
            return "✓ Finished"
                    + (standing.firstTries().isEmpty()
                            ? ""
                            : " · " + standing.right() + " of "
                                    + standing.firstTries().size() + " right");
        }
        return "At step " + (standing.step() + 1) + " of " + summary.steps();
    }

    /** Paints the covers one after another in the background, so that each shows as soon as it is done. */
    private void paintFrom(int index, Palette palette) {
        if (index < Course.lessons().size()) {
            Course.Entry entry = Course.lessons().get(index);
            painter.submit(() -> coverOf(entry, palette), image -> {
                requireNonNull(pictures.get(entry)).setImage(image);
                paintFrom(index + 1, palette);
            });
        }
    }

    private static Image coverOf(Course.Entry entry, Palette palette) {
        StagedStep staged = StagedStep.of(new Solver(), entry.cover());
        Frame frame = staged.frame(palette);
        Frame bare = new Frame(
                frame.backdrop(), frame.replay(), frame.position(), -1, null, List.of(new Highlights.Title("", true)));
        return Ui.image(
                Pictures.of(bare, COVER.fitting(staged.area(), frame.diagram().isPresent() ? 14 : 0)));
    }
}
