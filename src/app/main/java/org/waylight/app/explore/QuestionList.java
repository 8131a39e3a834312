package org.waylight.app.explore;

import java.util.HashSet;
import java.util.Set;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.search.Question;

/** The questions, in plain words. */
public final class QuestionList extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final QueryModel query;
    private final Set<Question> listed = new HashSet<>();

    public QuestionList(QueryModel query) {
        super(2, Ui.heading("Question"));
        this.query = query;
        query.questions.subscribe(questions ->
                questions.stream().filter(listed::add).map(this::cardFor).forEach(getChildren()::add));
    }

    private Button cardFor(Question question) {
        Button card = Ui.styled(Ui.button("", () -> query.ask(question)), "question");
        card.setId("ask-" + question.id());
        card.setAccessibleText(question.title() + ". " + question.prompt());
        card.setTooltip(new Tooltip(question.prompt()));
        card.setMaxWidth(Double.MAX_VALUE);
        Label prompt = Ui.label(question.prompt(), "muted", "small");
        card.setGraphic(new VBox(Ui.label(question.title(), "question-title"), prompt));
        query.question.subscribe(asked -> {
            // Only the chosen question is spelt out, so that its settings stay in view on a small screen.
            Ui.show(prompt, asked.equals(question));
            card.pseudoClassStateChanged(CURRENT, asked.equals(question));
        });
        return card;
    }
}
