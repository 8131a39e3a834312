package org.waylight.app.explore;

import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.Catalog;
import org.waylight.engine.search.Question;

/** The questions, in plain words. */
public final class QuestionList extends VBox {
    public QuestionList(QueryModel query) {
        super(2, Ui.heading("Question"));
        for (Question question : Catalog.questions()) {
            Button card = Ui.styled(Ui.button("", () -> query.ask(question)), "question");
            card.setId("ask-" + question.id());
            card.setAccessibleText(question.title() + ". " + question.prompt());
            // Only the chosen question is spelt out, so that its settings stay in view on a small screen.
            Label prompt = Ui.label(question.prompt(), "muted", "small");
            card.setGraphic(new VBox(Ui.label(question.title(), "question-title"), prompt));
            card.setTooltip(new Tooltip(question.prompt()));
            query.algorithm.subscribe(
                    algorithm -> Ui.show(prompt, algorithm.question().equals(question)));
            card.setMaxWidth(Double.MAX_VALUE);
            query.algorithm.subscribe(algorithm -> card.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("current"), algorithm.question().equals(question)));
            getChildren().add(card);
        }
    }
}
