package org.waylight.app.route;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.waylight.app.model.Camera;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.PanelModel;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Answer;
import org.waylight.render.route.Street;
import org.waylight.render.route.StreetHighlight;
import org.waylight.render.scene.Highlight;

/** The route street by street. One that is selected stands out on the map, and is brought into view. */
final class StreetsModel extends PanelModel {
    final ObservableList<Street> streets = FXCollections.observableArrayList();

    private final QueryModel query;
    private final Camera camera;
    private List<Highlight> highlights = List.of();

    StreetsModel(QueryModel query, Camera camera) {
        this.query = query;
        this.camera = camera;
        follow(this::refresh, query.replay);
    }

    /** Takes a street's place in the list, or -1 for none. */
    void select(int index) {
        highlights = List.of();
        query.answer().filter(answer -> index >= 0).map(Answer::map).ifPresent(map -> {
            Street street = streets.get(index);
            highlights = List.of(new StreetHighlight(map, street));
            Bounds area =
                    Bounds.of(map.network().pointsAlong(street.legs().stream()).toList());
            if (!camera.goal().framedArea().overlaps(area)) {
                camera.centreOn(area.centre(), 0);
            }
        });
    }

    @Override
    public List<Highlight> highlights() {
        return highlights;
    }

    private void refresh() {
        highlights = List.of();
        streets.setAll(query.answer()
                .flatMap(answer ->
                        Route.of(answer).map(route -> Street.along(answer.map().network(), route.path())))
                .orElse(List.of()));
    }
}
