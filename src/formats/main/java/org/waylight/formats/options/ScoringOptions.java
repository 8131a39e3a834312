package org.waylight.formats.options;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.waylight.engine.map.Scoring;

/**
 * Changes to the way in which roads get their safety levels. An empty setting keeps its value; see {@link Scoring}.
 */
public record ScoringOptions(
        Optional<Integer> levels,
        Optional<Double> radiusMetres,
        Optional<Scoring.Scaling> scaling,
        Optional<Map<String, Double>> weights,
        Optional<LocalDate> firstDay,
        Optional<LocalDate> lastDay,
        Optional<Scoring.Hours> hours,
        Optional<Scoring.NoData> noData,
        ModelOptions model) {
    public static final ScoringOptions UNCHANGED = new ScoringOptions(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            ModelOptions.UNCHANGED);

    public ScoringOptions {
        weights = weights.map(Map::copyOf);
    }

    public Scoring applyTo(Scoring before) {
        return new Scoring(
                levels.orElse(before.levels()),
                radiusMetres.orElse(before.radiusMetres()),
                scaling.orElse(before.scaling()),
                weights.orElse(before.weights()),
                firstDay.orElse(before.firstDay()),
                lastDay.orElse(before.lastDay()),
                hours.orElse(before.hours()),
                noData.orElse(before.noData()),
                model.chosen().orElse(before.model()),
                model.applyTo(before.walk()));
    }

    /** The change of the number of levels alone. */
    public ScoringOptions onlyLevels() {
        return new ScoringOptions(
                levels,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                ModelOptions.UNCHANGED);
    }

    /** These changes, made on top of earlier ones. */
    ScoringOptions after(ScoringOptions earlier) {
        return new ScoringOptions(
                levels.or(earlier::levels),
                radiusMetres.or(earlier::radiusMetres),
                scaling.or(earlier::scaling),
                weights.or(earlier::weights),
                firstDay.or(earlier::firstDay),
                lastDay.or(earlier::lastDay),
                hours.or(earlier::hours),
                noData.or(earlier::noData),
                model.after(earlier.model));
    }
}
