package org.waylight.render.scene;

import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.QuestionPart;
import org.waylight.engine.search.QuestionParts;

/**
 * A question's part in this module: its painter and its narration. It is registered in
 * {@code META-INF/services/org.waylight.render.scene.QuestionRenderer}.
 */
public interface QuestionRenderer extends QuestionPart, QuestionPainter, QuestionNarration {
    QuestionParts<QuestionRenderer> PARTS = new QuestionParts<>(QuestionRenderer.class, question -> true);

    static QuestionRenderer of(Question question) {
        return PARTS.of(question);
    }

    static QuestionRenderer of(Answer answer) {
        return of(answer.question());
    }
}
