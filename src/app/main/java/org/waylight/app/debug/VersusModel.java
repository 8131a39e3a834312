package org.waylight.app.debug;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.trace.TraceDiff;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.scene.Frame;
import org.waylight.render.trace.DifferenceOverlay;
import org.waylight.render.trace.Replay;

/** A second run from the same start, shown beside the first on the same clock. */
public final class VersusModel extends SolvingPanelModel {
    public final ObjectProperty<Algorithm> algorithm;
    final BooleanProperty showsDifference = new SimpleBooleanProperty(true);
    public final ObjectProperty<@Nullable Match> match = new SimpleObjectProperty<>();
    private final QueryModel query;
    private final Playback playback;
    /** The settings that were kept for the rival. With none, it has those of the first run. */
    private Optional<Query> kept = Optional.empty();

    /** Two runs on one map. */
    public record Match(Replay first, Replay second, TraceDiff difference, Overlay overlay) {}

    VersusModel(QueryModel query, Playback playback, SolverThread thread, Consumer<Notice> notify) {
        super(thread, notify);
        this.query = query;
        this.playback = playback;
        mapCount.set(2);
        algorithm = new SimpleObjectProperty<>(query.algorithm.get());
        query.question.subscribe(question -> {
            kept = Optional.empty();
            algorithm.set(anotherAlgorithm());
        });
        follow(() -> {
            if (kept.isEmpty() && algorithm.get().equals(query.algorithm.get())) {
                algorithm.set(anotherAlgorithm());
            }
        });
        follow(this::refresh, query.replay, algorithm);
    }

    /** The run as it is now becomes the rival, with its parameters and its rules. */
    void keepThisRun() {
        query.answer().map(Answer::query).ifPresent(asked -> {
            kept = Optional.of(asked);
            algorithm.set(asked.algorithm());
            refresh();
        });
    }

    void goToFirstDifference() {
        current().ifPresent(both -> both.difference.firstPosition().ifPresent(playback::seek));
    }

    /** The rival's position. When the first run ends, so does it. */
    public int position(Match both) {
        return positionBeside(both, playback.position.get());
    }

    @Override
    public Function<Frame, List<Frame>> maps() {
        Optional<Match> shown = current();
        Overlay difference = overlay();
        return first -> List.of(
                first,
                shown.map(both -> new Frame(
                                first.backdrop().withoutRasterTiles().withOverlay(difference),
                                both.second,
                                positionBeside(both, first.position()),
                                -1,
                                first.pin()))
                        .orElse(new Frame(first.backdrop(), null, 0, -1, null)));
    }

    private static int positionBeside(Match both, int position) {
        int size = both.second.trace().size();
        return position == both.first.trace().size() ? size : Math.min(position, size);
    }

    @Override
    public @Nullable Overlay overlay() {
        return current()
                .filter(both -> showsDifference.get() && playback.position.get() == playback.size())
                .map(Match::overlay)
                .orElse(null);
    }

    /** The first that is not on the left, since a run against itself shows nothing. A question may have only one. */
    private Algorithm anotherAlgorithm() {
        Algorithm left = query.algorithm.get();
        return Catalog.algorithms(left.question()).stream()
                .filter(other -> !other.equals(left))
                .findFirst()
                .orElse(left);
    }

    private Optional<Match> current() {
        return Optional.ofNullable(match.get()).filter(both -> both.first == query.replay.get());
    }

    private void refresh() {
        Replay first = query.replay.get();
        Algorithm rival = algorithm.get();
        if (first == null || !first.answer().question().equals(rival.question())) {
            worker.cancel();
            match.set(null);
            return;
        }
        RoadMap map = first.answer().map();
        Query own = kept.filter(settings -> settings.algorithm().equals(rival))
                .map(settings -> settings.between(first.answer().query()))
                .orElse(first.answer().query().by(rival));
        worker.submit(
                () -> {
                    Replay second = Replay.record(solver, map, own).prepared();
                    TraceDiff difference = TraceDiff.of(map.network(), first.trace(), second.trace());
                    return new Match(first, second, difference, new DifferenceOverlay(map.network(), difference));
                },
                match::set);
    }
}
