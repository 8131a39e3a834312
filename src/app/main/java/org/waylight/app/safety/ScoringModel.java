package org.waylight.app.safety;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.MapModel;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.work.Background;
import org.waylight.app.work.Notice;
import org.waylight.app.work.Worker;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.WalkSettings;
import org.waylight.engine.map.WalkSettings.Factor;
import org.waylight.engine.scoring.FactorExtent;
import org.waylight.engine.scoring.Scorer;
import org.waylight.formats.OpenedMap;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.SafetyLayer;

/** How roads get their levels. Each change scores the map again in the background, and can be undone. */
final class ScoringModel extends PanelModel {
    private static final Duration GRACE = Duration.ofMillis(200);

    /** What was last asked for, which the map may not have caught up with. */
    final ObjectProperty<Scoring> scoring = new SimpleObjectProperty<>(Scoring.DEFAULT);

    /** How much of the map each factor of a safe walk touches, in words. It is kept up only while the panel is open. */
    final ObjectProperty<Map<Factor, String>> extents = new SimpleObjectProperty<>(Map.of());

    private final MapModel map;

    /** The roads that {@link #extents} were measured on. */
    private @Nullable Network measured;

    /**
     * It has a thread of its own, since a change of the scoring is an edit, and must outlast the panel being closed.
     */
    private final Worker worker;

    ScoringModel(MapModel map, Background background, Consumer<Notice> notify) {
        worker = background.worker(
                "scoring", GRACE, fault -> notify.accept(Notice.error("Could not score the roads", fault)));
        this.map = map;
        map.opened.subscribe(opened -> {
            if (opened != null && !worker.busy().get()) {
                scoring.set(opened.map().safety().scoring());
            }
        });
        follow(this::measureExtents, map.opened);
    }

    void change(UnaryOperator<Scoring> change) {
        Scoring changed = change.apply(scoring.get());
        if (!changed.equals(scoring.get())) {
            scoring.set(changed);
            rescore();
        }
    }

    void resetWeights() {
        change(before -> before.withWalk(new WalkSettings(
                Map.of(), before.walk().afterDark(), before.walk().avoidSteps())));
    }

    @Override
    public Set<MapLayer> layers() {
        return Set.of(SafetyLayer.LAYER);
    }

    private void measureExtents() {
        OpenedMap opened = map.opened.get();
        if (opened != null
                && opened.map().safety().isWalkModel()
                && !opened.map().network().equals(measured)) {
            Network network = opened.map().network();
            measured = network;
            extents.set(
                    Stream.of(Factor.values()).collect(toMap(factor -> factor, factor -> describe(network, factor))));
        }
    }

    private static String describe(Network network, Factor factor) {
        FactorExtent extent = FactorExtent.of(network, factor);
        String all = "On " + percent(extent.knownMm() + extent.unknownMm(), network) + " of roads";
        String unknown = " unknown on " + percent(extent.unknownMm(), network);
        boolean isAllKnown = extent.unknownMm() == 0;
        return switch (factor) {
            case TRAFFIC -> isAllKnown ? all : all + "; pavement" + unknown;
            case CROSSINGS -> isAllKnown ? all : all + "; signals" + unknown;
            case LIGHTING ->
                "Lacking on " + percent(extent.knownMm(), network) + " of roads" + (isAllKnown ? "" : ";" + unknown);
            case TUNNELS -> all + ", counting passages";
            case STEPS -> all;
        };
    }

    private static String percent(long lengthMm, Network network) {
        long percent = Math.round(100.0 * lengthMm / network.totalLengthMm());
        return (percent == 0 && lengthMm > 0 ? "under 1" : percent) + "%";
    }

    private void rescore() {
        RoadMap base = requireNonNull(map.opened.get()).map();
        Scoring wanted = scoring.get();
        worker.submit(() -> Scorer.score(base, wanted), scored -> {
            if (requireNonNull(map.opened.get()).map() == base) {
                map.history.rescore(scored);
            } else if (!map.sharesJunctionsWith(base)) {
                scoring.set(requireNonNull(map.opened.get()).map().safety().scoring());
            } else if (wanted.equals(scoring.get())) {
                rescore();
            }
        });
    }
}
