package org.waylight.app.route;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.waylight.app.model.Camera;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.route.ContractionReplay;
import org.waylight.engine.route.District;
import org.waylight.render.trace.Replay;

/** Plays the contraction of the streets round A on the timeline. */
final class ContractionModel extends SolvingPanelModel {
    final IntegerProperty junctions =
            new SimpleIntegerProperty(District.SIZE.preset().intValue());

    private final QueryModel query;
    private final Camera camera;
    private Optional<Bounds> viewBefore = Optional.empty();

    ContractionModel(QueryModel query, Camera camera, SolverThread thread, Consumer<Notice> notify) {
        super(thread, notify);
        this.query = query;
        this.camera = camera;
    }

    /** Ends the contraction, and goes back to the view from before it. */
    void backToRoute() {
        query.stopDemonstrating();
        viewBefore.ifPresent(camera::fit);
    }

    void watch() {
        viewBefore =
                query.isDemonstrating() ? viewBefore : Optional.of(camera.goal().framedArea());
        int size = junctions.get();
        Optional.ofNullable(query.replay.get())
                .map(Replay::answer)
                .ifPresent(answer ->
                        worker.submit(() -> District.around(solver, answer.map(), answer.query(), size), district -> {
                            camera.fit(district.bounds()
                                    .grownBy(0.05 * district.bounds().height()));
                            query.demonstrate(new ContractionReplay(district));
                        }));
    }
}
