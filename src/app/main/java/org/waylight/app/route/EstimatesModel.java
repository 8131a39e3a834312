package org.waylight.app.route;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Camera;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Steps;
import org.waylight.app.panel.PanelModel;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.route.LandmarkBounds;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.render.route.Estimate;
import org.waylight.render.scene.Highlight;
import org.waylight.render.trace.Replay;

/** The g, h and f of the junction under the cursor, or else of the newest step. */
final class EstimatesModel extends PanelModel {
    /** Further from any road, the cursor points at no junction. */
    private static final double REACH_METRES = 150;

    /** Null if the search has no estimates, or the step is about no path. */
    final ObjectProperty<@Nullable Estimate> shown = new SimpleObjectProperty<>();

    private final QueryModel query;
    private final Playback playback;
    private final Camera camera;
    private Optional<Location> pointed = Optional.empty();

    EstimatesModel(QueryModel query, Playback playback, Camera camera) {
        this.query = query;
        this.playback = playback;
        this.camera = camera;
        follow(this::forgetCursor);
        Steps.follow(query, playback, this::forgetCursor);
    }

    @Override
    public void pointAt(Network network, Point point) {
        Optional<Location> junction = Optional.ofNullable(network.shapes().nearest(point, REACH_METRES, road -> true))
                .map(foot ->
                        Location.atVertex(foot.share() < 0.5 ? network.from(foot.road()) : network.to(foot.road())));
        if (!playback.playing.get() && !junction.equals(pointed)) {
            pointed = junction;
            refresh();
        }
    }

    /** While the search runs, the map explains its newest step by itself. */
    @Override
    public List<Highlight> highlights() {
        Estimate estimate = shown.get();
        boolean isNews = pointed.isPresent() || playback.position.get() == playback.size();
        return estimate != null && isNews && estimate.replay() == query.replay.get() ? List.of(estimate) : List.of();
    }

    void showLandmarks() {
        query.answer().ifPresent(answer -> answer.finding(LandmarkBounds.class)
                .ifPresent(bounds -> camera.fit(
                        Bounds.of(bounds.points()).with(Bounds.of(answer.query().points(answer.map()))))));
    }

    private void forgetCursor() {
        pointed = Optional.empty();
        refresh();
    }

    private void refresh() {
        Replay replay = query.replay.get();
        if (!open().get() || replay == null || !replay.trace().hasEstimates()) {
            shown.set(null);
            return;
        }
        Trace trace = replay.trace();
        Network network = replay.answer().map().network();
        int position = playback.position.get();
        OptionalInt underCursor = pointed.stream()
                .flatMapToInt(junction -> IntStream.iterate(position - 1, step -> step >= 0, step -> step - 1)
                        .filter(step -> trace.kind(step) == EventKind.QUEUE && trace.endsAt(step, network, junction)))
                .findFirst();
        // At B nothing is left to estimate, so a search that has ended shows a junction halfway through.
        int instead = position == trace.size() ? position / 2 : position;
        shown.set(
                underCursor.isPresent()
                        ? new Estimate(replay, underCursor.getAsInt())
                        : Estimate.newestAt(replay, instead).orElse(null));
    }
}
