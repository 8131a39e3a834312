package org.waylight.app.route;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Camera;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Recorder;
import org.waylight.app.panel.PanelModel;
import org.waylight.engine.Catalog;
import org.waylight.engine.route.ShortestRoute;
import org.waylight.engine.search.Algorithm;
import org.waylight.render.route.Race;
import org.waylight.render.scene.Frame;

/**
 * Several algorithms on the same query, each on a small map. While it is open, the timeline is that of the one that
 * does the most work, and the others keep pace with it.
 */
public final class RaceModel extends PanelModel {
    private static final Set<String> FIRST_FIELD = Set.of("dijkstra", "astar", "bidirectional", "alt", "ch", "greedy");

    /** The algorithms that take part. It is never left empty. */
    final ObservableSet<Algorithm> field = FXCollections.observableSet(new HashSet<>());

    /** Null until the first race of the current field is shown. */
    public final ObjectProperty<@Nullable Race> race = new SimpleObjectProperty<>();

    private final QueryModel query;
    private final Camera camera;
    private boolean framesNextRace;

    RaceModel(QueryModel query, Camera camera) {
        this.query = query;
        this.camera = camera;
        entrants().stream()
                .filter(algorithm -> FIRST_FIELD.contains(algorithm.id()))
                .forEach(field::add);
        open().addListener((property, before, isOpen) -> {
            if (isOpen) {
                start();
            } else {
                race.set(null);
                query.recordWith(Recorder.PLAIN, false);
            }
        });
        follow(this::takeUpRace, query.replay);
    }

    List<Algorithm> entrants() {
        return Catalog.algorithms(ShortestRoute.QUESTION);
    }

    /** Lets an algorithm take part or not, unless it is the last. */
    void enter(Algorithm algorithm, boolean takesPart) {
        if (takesPart ? field.add(algorithm) : field.size() > 1 && field.remove(algorithm)) {
            start();
        }
    }

    /** Runs the race from its start. */
    void start() {
        List<Algorithm> lanes = entrants().stream().filter(field::contains).toList();
        framesNextRace = lanes.size() != mapCount.get() || race.get() == null;
        mapCount.set(lanes.size());
        query.recordWith(
                (solver, map, asked, byAlgorithm) -> {
                    Race run = new Race(
                            solver, map, lanes.stream().map(byAlgorithm).toList());
                    return run.clock().endingIn(run.clock().answer().with(run));
                },
                true);
    }

    @Override
    public Function<Frame, List<Frame>> maps() {
        Race shown = race.get();
        int count = mapCount.get();
        return frame -> shown != null && shown.lanes().size() == count
                ? shown.framesBeside(frame)
                : Collections.nCopies(count, new Frame(frame.backdrop(), null, 0, -1, null));
    }

    @Override
    public boolean hasCaptions() {
        return true;
    }

    private void takeUpRace() {
        Optional<Race> shown = query.answer().flatMap(answer -> answer.finding(Race.class));
        race.set(shown.orElse(null));
        shown.filter(run -> framesNextRace).ifPresent(run -> {
            framesNextRace = false;
            camera.fit(run.bounds());
        });
    }
}
