package org.waylight.formats;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Incident;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.Units;
import org.waylight.engine.scoring.Scorer;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.LayerOptions;
import org.waylight.formats.options.ModelOptions;

/** The last step in loading layers: it scores the roads again if need be, and says what the scoring had no data for. */
final class ScoringStep {
    private ScoringStep() {}

    static RoadMap apply(RoadMap map, LayerOptions layers, Progress progress, Consumer<String> warn) {
        Scoring scoring = layers.scoring().applyTo(map.safety().scoring());
        if (layers.scoring().weights().isPresent()) {
            scoring = scoring.withWeights(
                    byKnownKind(scoring.weights(), map.incidents().kinds().keySet()));
        }
        if (!needsScoring(map.safety(), layers, scoring)) {
            return map;
        }
        List<Incident> incidents = map.incidents().all();
        if (!scoring.firstDay().equals(LocalDate.MIN) || !scoring.lastDay().equals(LocalDate.MAX)) {
            reportUnfiltered(incidents, Incident::date, "date", "the first and last day", warn);
        }
        if (scoring.hours() != Scoring.Hours.ALL) {
            reportUnfiltered(incidents, Incident::time, "time of day", "the hours", warn);
        }
        progress.update("Scoring roads", Progress.UNKNOWN);
        RoadMap scored = Scorer.score(map, scoring);
        if (layers.scoring().model().chosen().isPresent()) {
            whyUnused(layers.scoring().model(), scored.safety()).ifPresent(warn);
        }
        if (!incidents.isEmpty()
                && incidents.stream().mapToDouble(scoring::weightOf).noneMatch(weight -> weight > 0)) {
            warn.accept("No incident passes the filters, so every road scores the same.");
        }
        if (layers.incidents().isPresent() && !map.incidents().coverage().isKnown()) {
            warn.accept("The incidents lie on too few spots to show what area they cover. Every road without one "
                    + "counts as safest, unless a boundary is given.");
        }
        Scorer.describeNoData(scored).ifPresent(text -> warn.accept(text + adviceOn(scored)));
        return scored;
    }

    /** A warning if the model or the settings that were asked for did not give the levels. */
    private static Optional<String> whyUnused(ModelOptions asked, Safety safety) {
        if (safety.source() == Safety.Source.INCIDENTS || safety.source() == Safety.Source.GIVEN) {
            return Optional.of("The model changes nothing, since the levels come from "
                    + (safety.source() == Safety.Source.GIVEN ? "the file." : "incidents."));
        }
        if (asked.chosen().equals(Optional.of(Scoring.Model.CLASS))) {
            return Optional.of("Factors, darkness and steps count only in the model \"walk\".")
                    .filter(warning -> asked.hasWalkSettings());
        }
        return Optional.of("The model \"walk\" was not used, since this map has no facts on pavements, crossings, "
                        + "lighting or steps. They come from an OpenStreetMap file that is opened for walking.")
                .filter(warning -> !safety.isWalkModel());
    }

    private static String adviceOn(RoadMap map) {
        String level = map.safety().scoring().noData() == Scoring.NoData.SAFEST
                ? " The option \"noData\" can give them a middle level."
                : "";
        return level
                + (map.incidents().coverage().boundary().isEmpty()
                        ? " The area is estimated; the option \"boundary\" gives the true one."
                        : "");
    }

    /** A kind is matched as it is typed, or else as the readers tidy it. */
    private static Map<String, Double> byKnownKind(Map<String, Double> weights, Set<String> known) {
        Map<String, Double> matched = new HashMap<>();
        weights.forEach((kind, weight) -> matched.put(known.contains(kind) ? kind : Text.tidied(kind), weight));
        Kinds.requireKnown("incident", matched.keySet(), known);
        return matched;
    }

    private static void reportUnfiltered(
            List<Incident> incidents,
            Function<Incident, @Nullable Object> value,
            String what,
            String filter,
            Consumer<String> warn) {
        long lacking = incidents.stream().map(value).filter(Objects::isNull).count();
        if (lacking == incidents.size()) {
            warn.accept("No incident has a " + what + ", so " + filter + " change nothing.");
        } else if (lacking > 0) {
            warn.accept(
                    "Counted " + Units.count(lacking, "incident") + " with no " + what + ", whatever " + filter + ".");
        }
    }

    /** A plain map may have another number of levels than its scoring says, so the two are compared apart. */
    private static boolean needsScoring(Safety current, LayerOptions layers, Scoring scoring) {
        return layers.incidents().isPresent()
                || layers.boundary().isPresent()
                || layers.scoring().model().chosen().isPresent()
                || !scoring.equals(current.scoring())
                || layers.scoring().levels().orElse(current.levels()) != current.levels();
    }
}
