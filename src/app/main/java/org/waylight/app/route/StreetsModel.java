package org.waylight.app.route;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Camera;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.PanelModel;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Network;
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

    /** The one that the streets lie on; null while there are none. */
    private @Nullable Network network;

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

    String titleOf(Street street) {
        return street.titleOn(requireNonNull(network));
    }

    @Override
    public List<Highlight> highlights() {
        return highlights;
    }

    private void refresh() {
        highlights = List.of();
        streets.clear();
        network = query.answer().map(answer -> answer.map().network()).orElse(null);
        streets.setAll(query.answer()
                .flatMap(answer ->
                        Route.of(answer).map(route -> Street.along(answer.map().network(), route.path())))
                .orElse(List.of()));
    }
}
