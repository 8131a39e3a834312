package org.waylight.render.nearest;

import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.search.Question;
import org.waylight.render.scene.MissedPlace;
import org.waylight.render.scene.QuestionRenderer;

/** The nearest places are drawn plainly. */
public final class NearestRenderer implements QuestionRenderer {
    @Override
    public boolean serves(Question question) {
        return question.equals(Nearest.QUESTION);
    }

    /** Asks by network expansion, since an index would have to be built again for a map of one POI. */
    @Override
    public String whyNot(MissedPlace place) {
        return place.explain(place.askAlone(Nearest.byExpansion()));
    }
}
