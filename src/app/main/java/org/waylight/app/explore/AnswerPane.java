package org.waylight.app.explore;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.extension.Extensions;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.Question;
import org.waylight.render.narration.Narrator;

/** The answer: in the question's own view if it has one, or else as ranked places or in a sentence. */
public final class AnswerPane extends VBox {
    private final Map<Supplier<Node>, Node> views = new HashMap<>();

    /** @param results makes the list of ranked places */
    public AnswerPane(QueryModel query, Extensions extensions, Supplier<Node> results) {
        Supplier<Node> summary = () -> summaryOf(query);
        Supplier<Node> wayBack = () -> Ui.button("Back to the search", query::stopDemonstrating);
        query.running.map(Algorithm::question).subscribe(question -> {
            Supplier<Node> maker = question instanceof Demonstration
                    ? wayBack
                    : extensions
                            .answerViewOf(question)
                            .orElse(question.parameters().contains(Question.K) ? results : summary);
            getChildren().setAll(views.computeIfAbsent(maker, Supplier::get));
        });
    }

    private static Node summaryOf(QueryModel query) {
        Label outcome = Ui.wrapped("", "strong");
        Label remark = Ui.wrapped("", "remark");
        outcome.setId("outcome");
        query.replay.subscribe(replay -> {
            outcome.setText(query.answer().map(Narrator::outcome).orElse(""));
            remark.setText(query.answer()
                    .flatMap(Answer::remark)
                    .filter(text -> !text.equals(outcome.getText()))
                    .orElse(""));
            Ui.show(remark, !remark.getText().isEmpty());
        });
        return Ui.styled(new VBox(4, outcome, remark), "card");
    }
}
