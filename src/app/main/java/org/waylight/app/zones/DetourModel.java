package org.waylight.app.zones;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.app.work.Worker;
import org.waylight.engine.Catalog;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.zones.AlphaCurve;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.engine.zones.Zones;
import org.waylight.render.scene.Highlight;
import org.waylight.render.zones.ShortestRouteHighlight;

/** The route beside the plain shortest one, and its cost at every alpha. */
public final class DetourModel extends SolvingPanelModel {
    final ObjectProperty<@Nullable Rivals> rivals = new SimpleObjectProperty<>();

    /** It grows point by point. The last curve stays until the next has two points, and so a line to draw. */
    public final ObjectProperty<@Nullable AlphaCurve> curve = new SimpleObjectProperty<>();

    private final Worker curveWorker;
    private final Solver curveSolver;

    private final QueryModel query;
    private List<Highlight> highlights = List.of();
    /** What the curve is for, so that a new alpha starts no other. */
    private List<Object> curveFor = List.of();

    /** A route, the shortest one, and for one of the paper's heuristics the line that {@code boundary} finds. */
    public record Rivals(ZoneRoute route, ZoneRoute shortest, Optional<ZoneRoute> best) {}

    DetourModel(QueryModel query, SolverThread thread, Consumer<Notice> notify) {
        super(thread, notify);
        this.query = query;
        // The curve takes dozens of searches, which the facts above it should not wait for.
        SolverThread curveThread = thread.sibling("alpha-curve");
        curveSolver = curveThread.solver();
        curveWorker = curveThread.worker(
                Duration.ZERO, fault -> notify.accept(Notice.error("Could not chart the costs", fault)));
        follow(this::refresh, query.replay);
    }

    @Override
    public List<Highlight> highlights() {
        return highlights;
    }

    private void refresh() {
        Answer answer = query.answer()
                .filter(shown -> shown.finding(ZoneRoute.class).isPresent())
                .orElse(null);
        List<Object> wanted = answer == null
                ? List.of()
                : List.of(answer.map(), answer.query().points(answer.map()), answer.question());
        if (!wanted.equals(curveFor)) {
            curveFor = wanted;
            if (answer == null) {
                curveWorker.cancel();
                curve.set(null);
            } else {
                curveWorker.<AlphaCurve>submitInParts(
                        onPoint -> AlphaCurve.of(curveSolver, answer.map(), answer.query(), onPoint), found -> {
                            if (found.costs().size() > 1) {
                                curve.set(found);
                            }
                        });
            }
        }
        if (answer == null) {
            worker.cancel();
            highlights = List.of();
            rivals.set(null);
            return;
        }
        worker.submit(() -> rivalsOf(answer), found -> {
            highlights = List.of(new ShortestRouteHighlight(found.shortest));
            rivals.set(found);
        });
    }

    private Rivals rivalsOf(Answer answer) {
        Query asked = answer.query();
        boolean isHeuristic = asked.algorithm().parameters().contains(Zones.REFINE);
        return new Rivals(
                answer.finding(ZoneRoute.class).orElseThrow(),
                Zones.plainRoute(solver, answer.map(), asked).orElseThrow(),
                isHeuristic
                        ? solver.answer(
                                        answer.map(),
                                        asked.by(Catalog.algorithms(Zones.CROSSING)
                                                .get(0)))
                                .finding(ZoneRoute.class)
                        : Optional.empty());
    }
}
