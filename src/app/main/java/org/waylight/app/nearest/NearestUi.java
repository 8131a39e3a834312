package org.waylight.app.nearest;

import java.util.Optional;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Icon;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.route.ShortestRoute;
import org.waylight.engine.search.Question;

/** The panel of the nearest places. */
public final class NearestUi implements QuestionUi {
    @Override
    public boolean serves(Question question) {
        return question.equals(Nearest.QUESTION);
    }

    @Override
    public Icon icon(Question question) {
        return Icon.PLACES;
    }

    @Override
    public Optional<Question> routeQuestion() {
        return Optional.of(ShortestRoute.QUESTION);
    }

    @Override
    public void install(Models models, Extensions extensions) {
        QueryModel query = models.query();
        Playback playback = models.playback();
        // On the thread of the searches, so that it shows their index and builds no second one.
        KnnIndexModel index = new KnnIndexModel(query, models.searchThread(), models.notices());
        extensions.addExhibit(
                "The KNN-Index",
                "Each junction’s nearest places",
                Panel.of(
                        "Index",
                        Workspace.LEARN,
                        this::serves,
                        index,
                        model -> new KnnIndexView(model, query, playback)));
    }
}
