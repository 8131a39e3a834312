package org.waylight.app.route;

import java.util.List;
import java.util.Set;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.Camera;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Tool;
import org.waylight.app.panel.Panel;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.route.ShortestRoute;
import org.waylight.engine.search.Question;

/** The shortest route in the window: its length above the tabs, and a panel of its streets. */
public final class RouteUi implements QuestionUi {
    /** The view leaves this share of the distance between the ends free round them, for the search to spread into. */
    private static final double MARGIN = 0.35;

    @Override
    public boolean serves(Question question) {
        return question.equals(ShortestRoute.QUESTION);
    }

    @Override
    public void install(Models models, Extensions extensions) {
        QueryModel query = models.query();
        Playback playback = models.playback();
        extensions.addAnswerView(this::serves, () -> new RouteFacts(query, playback));
        extensions.panels.add(Panel.of(
                "Streets", this::serves, new StreetsModel(query, playback, models.camera()), StreetsView::new));
        query.question.subscribe(question -> {
            if (serves(question)) {
                frameTheEnds(query, models.camera());
            }
        });
    }

    @Override
    public Set<Tool> unusedTools() {
        return Set.of(Tool.PLACE, Tool.REMOVE, Tool.PAINT);
    }

    /** The other questions' views need not hold B at all. */
    private static void frameTheEnds(QueryModel query, Camera camera) {
        Point start = query.pin.get();
        Point end = query.endPin.get();
        if (start != null && end != null && !start.equals(end)) {
            camera.fit(Bounds.of(List.of(start, end)).grownBy(MARGIN * start.distanceTo(end)));
        }
    }
}
