package org.waylight.app.safety;

import java.util.Set;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.Tool;
import org.waylight.app.ui.Icon;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.safety.SafestRoute;
import org.waylight.engine.search.Question;
import org.waylight.render.basemap.SafetyLayer;

/** The safest route in the window: its cards and its chart. */
public final class SafestRouteUi implements QuestionUi {
    @Override
    public boolean serves(Question question) {
        return question.equals(SafestRoute.QUESTION);
    }

    @Override
    public Icon icon(Question question) {
        return Icon.SHIELD;
    }

    @Override
    public String dataLayer() {
        return SafetyLayer.LAYER.id();
    }

    @Override
    public void install(Models models, Extensions extensions) {
        RouteChoiceModel choice = new RouteChoiceModel(models.query(), models.panelThread(), models.notices());
        extensions.addAnswerView(this::serves, () -> new RouteChoiceView(choice, models.query(), models.theme()));
    }

    @Override
    public String caveat(RoadMap map) {
        return QuestionUi.of(SafestNearby.QUESTION).caveat(map);
    }

    @Override
    public Set<Tool> unusedTools() {
        return Set.of(Tool.PLACE, Tool.REMOVE);
    }
}
