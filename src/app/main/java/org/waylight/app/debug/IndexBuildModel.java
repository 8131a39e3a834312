package org.waylight.app.debug;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Camera;
import org.waylight.app.model.QueryModel;
import org.waylight.app.work.Worker;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Solver;
import org.waylight.render.trace.Replay;

/** Plays the building of the chosen algorithm's index in the place of its search, and frames all that it covers. */
final class IndexBuildModel {
    private final QueryModel query;
    private final Camera camera;
    private final Solver solver;
    private final Worker worker;

    /** The build that was asked for, until its run has come. */
    private @Nullable Algorithm awaited;

    /** The view to go back to; empty unless a build has moved it. */
    private Optional<Bounds> viewBefore = Optional.empty();

    IndexBuildModel(QueryModel query, Camera camera, Solver solver, Worker worker) {
        this.query = query;
        this.camera = camera;
        this.solver = solver;
        this.worker = worker;
        query.replay.subscribe(this::frame);
    }

    void watch() {
        query.answer().ifPresent(answer -> answer.query()
                .algorithm()
                .construction()
                .ifPresent(construction ->
                        worker.submit(() -> construction.of(solver, answer.map(), answer.query()), build -> {
                            awaited = build;
                            query.demonstrate(build);
                        })));
    }

    void backToSearch() {
        viewBefore.ifPresent(camera::fit);
        query.stopDemonstrating();
    }

    private void frame(@Nullable Replay replay) {
        if (replay == null) {
            return;
        }
        boolean isAwaited = replay.answer().query().algorithm().equals(awaited) && replay.hasMarks();
        viewBefore = isAwaited ? Optional.of(camera.goal().framedArea()) : Optional.empty();
        if (isAwaited) {
            awaited = null;
            camera.fit(replay.searchBounds());
        }
    }
}
