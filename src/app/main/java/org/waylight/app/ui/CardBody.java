package org.waylight.app.ui;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** What a card of the results says: a name and its figures, a bar, and a line that compares it with another way. */
public final class CardBody extends VBox {
    /**
     * A line such as "+103 m · 79% less on the 2 riskiest levels".
     *
     * @param gain the part in the middle, which stands out; empty if there is nothing to gain
     */
    public record Comparison(String before, String gain, String after) {
        public static final Comparison NONE = plain("");

        public static Comparison plain(String text) {
            return new Comparison("", "", text);
        }
    }

    private final Label rank = Ui.label("", "rank");
    private final Label title = Ui.label("", "strong");
    private final Label main = Ui.label("", "strong");
    private final Label other = Ui.label("", "muted");
    private final VBox bar = new VBox();
    private final Label before = Ui.label("", "muted", "small");
    private final Label gain = Ui.label("", "gain", "small");
    private final Label after = Ui.label("", "muted", "small");
    private final HBox comparison = new HBox(before, gain, after);

    public CardBody() {
        super(5);
        Stream.of(rank, before, gain).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
        HBox heading = Ui.row(title, main, other);
        heading.getChildren().add(0, rank);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(heading, bar, comparison);
        Ui.show(rank, false);
    }

    /** Puts a number in front, as on the place's badge on the map. */
    public void showRank(int number) {
        Ui.say(rank, Integer.toString(number));
    }

    public void show(String name, String mainFigure, String otherFigure, StackedBar parts, Comparison line) {
        title.setText(name);
        main.setText(mainFigure);
        Ui.say(other, otherFigure);
        bar.getChildren().setAll(parts);
        before.setText(line.before);
        gain.setText(line.gain);
        after.setText(line.after);
        Ui.show(comparison, !line.equals(Comparison.NONE));
    }

    /** All of it in one line, for a screen reader. */
    public String inWords() {
        return Stream.of(
                        title.getText(),
                        main.getText(),
                        other.getText(),
                        before.getText() + gain.getText() + after.getText())
                .filter(text -> !text.isEmpty())
                .collect(joining(", "));
    }
}
