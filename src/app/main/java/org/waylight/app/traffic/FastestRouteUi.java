package org.waylight.app.traffic;

import java.util.Optional;
import java.util.Set;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.Tool;
import org.waylight.app.model.TravelChoice;
import org.waylight.app.route.RouteFacts;
import org.waylight.app.ui.Icon;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Question;
import org.waylight.engine.traffic.Fastest;
import org.waylight.engine.traffic.FastestRoute;
import org.waylight.engine.traffic.Traffic;

/** Shows the fastest route's time and length. {@link TrafficUi} declares its panels, which share the day's clock. */
public final class FastestRouteUi implements QuestionUi {
    @Override
    public boolean serves(Question question) {
        return question.equals(FastestRoute.QUESTION);
    }

    @Override
    public Icon icon(Question question) {
        return Icon.CLOCK;
    }

    @Override
    public Optional<TravelChoice.Preference> preferredMode(RoadMap map) {
        return QuestionUi.of(Fastest.QUESTION).preferredMode(map);
    }

    @Override
    public String dataLayer() {
        return TrafficUi.CONGESTION;
    }

    @Override
    public void install(Models models, Extensions extensions) {
        extensions.addAnswerView(
                this::serves, () -> new RouteFacts(models.query(), models.playback(), extensions.panels.workspace()));
    }

    @Override
    public String caveat(RoadMap map) {
        return Traffic.description(map);
    }

    @Override
    public Set<Tool> unusedTools() {
        return Set.of(Tool.PLACE, Tool.REMOVE, Tool.PAINT);
    }
}
