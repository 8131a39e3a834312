package org.waylight.app.nearest;

import java.util.Optional;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panel;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;

/** The panel of the nearest places. */
public final class NearestUi implements QuestionUi {
    @Override
    public boolean serves(Question question) {
        return question.equals(Nearest.QUESTION);
    }

    @Override
    public void install(Models models, Extensions extensions) {
        QueryModel query = models.query();
        Playback playback = models.playback();
        // On the thread of the searches, so that it shows their index and builds no second one.
        KnnIndexModel index = new KnnIndexModel(query, models.searchThread(), models.notices());
        extensions.panels.add(Panel.of("Index", this::serves, index, model -> new KnnIndexView(model, query, playback))
                .ranked(Panel.Rank.LEADING));
    }

    @Override
    public Optional<Algorithm> canvasAlgorithm() {
        return Optional.of(Nearest.byExpansion());
    }
}
