package org.waylight.app.nearest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Flash;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Pois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.nearest.KnnIndex;
import org.waylight.engine.nearest.KnnIndexEntry;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.render.nearest.RepairWave;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.Highlights;

/** The KNN-Index: answers that follow the cursor, the list at the start, its building, and the ripple of an edit. */
public final class KnnIndexModel extends SolvingPanelModel {
    /** Further from any road, the cursor is taken to be on its way elsewhere. */
    private static final double FOLLOW_METRES = 300;

    private static final double RIPPLE_SECONDS = 2.4;

    final BooleanProperty following = new SimpleBooleanProperty(true);
    public final ObjectProperty<@Nullable Inspection> inspection = new SimpleObjectProperty<>();
    /** How many lists the last edit changed. */
    public final IntegerProperty changedLists = new SimpleIntegerProperty();

    private final QueryModel query;
    private final Flash ripple = new Flash();
    private List<Highlight> bridges = List.of();
    // For the worker's thread alone.
    private @Nullable KnnIndex lastIndex;
    private @Nullable Pois lastPois;

    /** The index of a map, and what it holds for the junction nearest to the start. */
    public record Inspection(RoadMap map, KnnIndexEntry report, int capacity, long bytes, List<Point> changed) {}

    KnnIndexModel(QueryModel query, SolverThread thread, Consumer<Notice> notify) {
        super(thread, notify);
        this.query = query;
        follow(this::refresh, query.replay);
    }

    void watchBuilding() {
        following.set(false);
        query.demonstrate(Nearest.construction());
    }

    @Override
    public void pointAt(Network network, Point point) {
        if (following.get() && network.shapes().nearest(point, FOLLOW_METRES, road -> true) != null) {
            query.moveStart(point, false);
        }
    }

    /** A click leaves the start where it is. */
    @Override
    public boolean pick(Optional<Integer> poi, Optional<Location> place) {
        following.set(false);
        return false;
    }

    @Override
    public List<Highlight> highlights() {
        return Stream.concat(bridges.stream(), ripple.highlights().stream()).toList();
    }

    private void refresh() {
        Answer answer = query.answer().orElse(null);
        if (answer == null) {
            worker.cancel();
            bridges = List.of();
            inspection.set(null);
            return;
        }
        worker.submit(
                () -> inspect(answer),
                found -> {
                    Network network = found.map.network();
                    bridges = List.of(Highlights.links(
                            Stream.concat(Stream.of(found.report.vertex()), found.report.bridgeNeighbours().stream())
                                    .map(network.junctions()::point)
                                    .toList()));
                    if (!found.changed.isEmpty()) {
                        changedLists.set(found.changed.size());
                        ripple.start(RIPPLE_SECONDS, age -> new RepairWave(found.changed, 2 * age));
                    }
                    inspection.set(found);
                },
                tooLarge -> inspection.set(null));
    }

    private Inspection inspect(Answer answer) {
        RoadMap map = answer.map();
        Network network = map.network();

        int k = (int) answer.query().amount(Question.K);
        int vertex = network.nearerEnd(answer.query().from());
        KnnIndex index = KnnIndex.of(solver, map, k);
        int[] changed = index == lastIndex && map.pois() != lastPois ? index.lastChanged() : new int[0];
        lastIndex = index;
        lastPois = map.pois();
        return new Inspection(
                map,
                KnnIndexEntry.of(solver, map, vertex, k),
                index.capacity(),
                index.bytes(),
                Arrays.stream(changed)
                        .distinct()
                        .mapToObj(network.junctions()::point)
                        .toList());
    }
}
