package org.waylight.app.safety;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.ui.CardBody;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.map.Leg;
import org.waylight.engine.safety.Measure;
import org.waylight.engine.safety.RiskScale;
import org.waylight.engine.safety.RouteOptions;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.safety.ShortestWays;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Result;
import org.waylight.render.basemap.SafetyLayer;
import org.waylight.render.safety.ShortestWaysHighlight;
import org.waylight.render.scene.Highlight;

/**
 * The shortest way to each of the safest places: on the map, and as a line on each result's card. If too few places
 * were found, the shortest ways also give a longest trip that would find the rest.
 */
final class ShortestWaysModel extends SolvingPanelModel {
    private static final int MOST_COMPARED = 50;

    /** More shortest ways than this would hide the safest ones, and slow each frame. */
    private static final int MOST_DRAWN = 8;

    final ObjectProperty<Map<Result, CardBody.Comparison>> comparisons = new SimpleObjectProperty<>(Map.of());

    /** In metres; null unless a greater d_c would find more places. */
    final ObjectProperty<@Nullable Double> betterLimit = new SimpleObjectProperty<>();

    private final QueryModel query;
    /** How many results the replay has come to. */
    private final IntegerProperty found = new SimpleIntegerProperty();

    private Map<Result, RouteOptions> ways = Map.of();
    private List<Highlight> highlights = List.of();

    private record Findings(Map<Result, RouteOptions> ways, Optional<Double> limit) {}

    ShortestWaysModel(QueryModel query, Playback playback, SolverThread thread, Consumer<Notice> notify) {
        super(thread, notify);
        this.query = query;
        // The cards are shown in every workspace, so their lines are worked out whether or not the panel is open.
        query.replay.subscribe(replay -> refresh());
        playback.position.subscribe(position -> found.set(Optional.ofNullable(query.replay.get())
                .map(replay -> replay.trace().resultsAt(position.intValue()))
                .orElse(0)));
        Ui.follow(this::highlight, query.selected, found);
    }

    @Override
    public List<Highlight> highlights() {
        return highlights;
    }

    void takeBetterLimit() {
        query.values.put(SafestNearby.DC.id(), requireNonNull(betterLimit.get()));
    }

    private void refresh() {
        Answer answer = query.answer()
                .filter(shown -> shown.question().equals(SafestNearby.QUESTION))
                .orElse(null);
        show(Map.of());
        betterLimit.set(null);
        if (answer == null) {
            worker.cancel();
            return;
        }
        worker.submit(
                () -> new Findings(
                        ShortestWays.of(solver, answer, MOST_COMPARED), ShortestWays.limitForMore(solver, answer)),
                findings -> {
                    if (query.answer().equals(Optional.of(answer))) {
                        show(findings.ways);
                        betterLimit.set(findings.limit.orElse(null));
                    }
                });
    }

    private void show(Map<Result, RouteOptions> compared) {
        ways = compared;
        Map<Result, CardBody.Comparison> lines = new HashMap<>();
        compared.forEach((result, options) -> lines.put(result, lineFor(options)));
        comparisons.set(lines);
        highlight();
    }

    /**
     * The safest way often avoids all of the riskiest roads, so the length that it avoids says more than a share. The
     * line counts the roads that the map colours as risky. If the way avoids none of those, it counts the less safe
     * roads on which the two ways do differ.
     */
    private static CardBody.Comparison lineFor(RouteOptions both) {
        if (both.routes().size() == 1) {
            return CardBody.Comparison.plain("This is also the shortest way");
        }
        RiskScale own = both.risk();
        RiskScale coloured = new RiskScale(
                own.map(), own.measure(), SafetyLayer.riskyLevels(own.map().safety()));
        return avoiding(both, coloured, " of risky road")
                .or(() -> avoiding(both, own, " of less safe road"))
                .orElseGet(() -> RouteCard.comparisonOf(both.safest(), both));
    }

    private static Optional<CardBody.Comparison> avoiding(RouteOptions both, RiskScale risk, String what) {
        double avoided = risk.of(both.shortest()) - risk.of(both.safest());
        return avoided > 0 && risk.measure() != Measure.PRODUCT
                ? Optional.of(new CardBody.Comparison(
                        both.extraInWords(both.safest()) + " · ", "avoids " + risk.format(avoided), what))
                : Optional.empty();
    }

    /** A shortest way appears with its result. With one result selected, only its own is drawn. */
    private void highlight() {
        int selected = query.selected.get();
        List<RouteOptions> all = List.copyOf(ways.values());
        List<Leg> legs = IntStream.range(0, Math.min(all.size(), found.get()))
                .filter(rank -> (selected < 0 ? rank < MOST_DRAWN : rank == selected)
                        && all.get(rank).routes().size() > 1)
                .boxed()
                .flatMap(rank -> all.get(rank).shortest().path().stream())
                .distinct()
                .toList();
        highlights = legs.isEmpty()
                ? List.of()
                : List.of(new ShortestWaysHighlight(all.get(0).risk().map(), legs));
    }
}
