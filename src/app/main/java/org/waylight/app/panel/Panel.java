package org.waylight.app.panel;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.waylight.engine.search.Question;

/**
 * The declaration of one tab beside the map.
 *
 * @param title projects and lessons name the panel by it, so it must not change
 * @param label the words on its tab
 * @param suits the questions for which it is offered
 * @param layer the id of a {@link LayerPanel} that is turned on with it, and off again after it; empty for none
 * @param view is made when the panel is first opened, so that the window opens sooner
 */
public record Panel(
        String title,
        String label,
        Workspace workspace,
        Predicate<Question> suits,
        Rank rank,
        String layer,
        PanelModel model,
        Supplier<Node> view) {
    /** Its place among the tabs of its workspace. Within one rank they stand in the order of their declaration. */
    public enum Rank {
        /** It opens with its workspace. In Explore it has no tab of its own, but stands under the results. */
        LEADING,
        /** It opens with its workspace if no panel leads there. */
        FALLBACK,
        USUAL
    }

    /** A panel of the usual rank, whose view is made from its model. */
    public static <M extends PanelModel> Panel of(
            String title, Workspace workspace, Predicate<Question> suits, M model, Function<M, Node> view) {
        return new Panel(title, title, workspace, suits, Rank.USUAL, "", model, () -> view.apply(model));
    }

    public Panel ranked(Rank other) {
        return new Panel(title, label, workspace, suits, other, layer, model, view);
    }

    public Panel labelled(String words) {
        return new Panel(title, words, workspace, suits, rank, layer, model, view);
    }

    public Panel withLayer(String id) {
        return new Panel(title, label, workspace, suits, rank, id, model, view);
    }
}
