package org.waylight.app.panel;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.waylight.engine.search.Question;

/**
 * The declaration of one tab beside the map.
 *
 * @param title on its tab. Projects and lessons name the panel by it, so it must not change
 * @param suits the questions for which it is offered
 * @param view is made when the panel is first opened, so that the window opens sooner
 */
public record Panel(String title, Predicate<Question> suits, Rank rank, PanelModel model, Supplier<Node> view) {
    /** Its place among the tabs. Within one rank they stand in the order of their declaration. */
    public enum Rank {
        FIRST,
        /** It opens when a question that it suits is chosen. */
        LEADING,
        USUAL,
        LAST
    }

    /** A panel of the usual rank, whose view is made from its model. */
    public static <M extends PanelModel> Panel of(
            String title, Predicate<Question> suits, M model, Function<M, Node> view) {
        return new Panel(title, suits, Rank.USUAL, model, () -> view.apply(model));
    }

    public Panel ranked(Rank other) {
        return new Panel(title, suits, other, model, view);
    }
}
