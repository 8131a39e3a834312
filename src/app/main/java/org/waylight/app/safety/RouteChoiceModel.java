package org.waylight.app.safety;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.QueryModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.app.work.Worker;
import org.waylight.engine.route.Route;
import org.waylight.engine.safety.Allowance;
import org.waylight.engine.safety.RouteOptions;
import org.waylight.engine.safety.RouteTradeOffs;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.safety.SafestRoute;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Solver;

/**
 * The routes on offer between A and B, their trade-offs, and which one the map shows. The choice of the shortest, the
 * balanced or the safest holds while the ends move. That of any other trade-off ends with the next search.
 */
final class RouteChoiceModel {
    /** The trade-offs take many searches, so they wait until a drag pauses. */
    private static final Duration QUIET = Duration.ofMillis(150);

    /** Null if there is no route. */
    final ObjectProperty<@Nullable RouteOptions> options = new SimpleObjectProperty<>();

    /** The shortest first. Until they are found, these are the options alone. */
    final ObjectProperty<List<Route>> tradeOffs = new SimpleObjectProperty<>(List.of());

    final ObjectProperty<@Nullable Route> chosen = new SimpleObjectProperty<>();

    private final QueryModel query;
    private final Worker worker;
    private final Solver solver;
    private RouteOptions.Role role = RouteOptions.Role.SAFEST;

    RouteChoiceModel(QueryModel query, SolverThread thread, Consumer<Notice> notify) {
        this.query = query;
        solver = thread.solver();
        worker = thread.worker(
                Duration.ZERO, fault -> notify.accept(Notice.error("Could not chart the trade-offs", fault)));
        query.amendAnswers(answer -> RouteOptions.of(answer)
                .map(all -> answer.with(all.routeFor(role)))
                .orElse(answer));
        query.replay.subscribe(replay -> refresh());
    }

    /** Takes one of the options or of the trade-offs. */
    void choose(Route route) {
        Optional.ofNullable(options.get())
                .filter(all -> all.routes().contains(route))
                .ifPresent(all -> role = all.roleOf(route));
        query.showInstead(route);
    }

    /** The chosen route's place among the trade-offs; -1 if it has none. */
    int chosenIndex() {
        return Optional.ofNullable(chosen.get()).map(tradeOffs.get()::indexOf).orElse(-1);
    }

    /** Chooses the next longer trade-off, or with -1 the next shorter. */
    void chooseNext(int direction) {
        int next = chosenIndex() + direction;
        if (next >= 0 && next < tradeOffs.get().size()) {
            choose(tradeOffs.get().get(next));
        }
    }

    /** The d_c that would let a route be found, if the present one is too low for any. */
    Optional<Double> betterLimit() {
        return query.answer()
                .filter(answer -> Route.of(answer).isEmpty() && answer.isComplete())
                .flatMap(answer -> answer.finding(Allowance.class))
                .map(allowance -> Math.ceil((1 + SafestRoute.DETOUR.preset() / 100) * allowance.enoughMetres()));
    }

    void setLimit(double metres) {
        query.values.put(SafestNearby.DC.id(), metres);
    }

    private void refresh() {
        Answer answer = query.answer().orElse(null);
        RouteOptions found = answer == null ? null : RouteOptions.of(answer).orElse(null);
        if (!Objects.equals(found, options.get())) {
            worker.cancel();
            tradeOffs.set(List.of());
            options.set(found);
            if (answer != null && found != null) {
                tradeOffs.set(found.routes());
                worker.submitAfter(
                        QUIET, () -> RouteTradeOffs.of(solver, answer).including(found), tradeOffs::set);
            }
        }
        chosen.set(found == null || answer == null ? null : Route.of(answer).orElse(null));
    }
}
