package org.waylight.formats.options;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.WalkSettings;
import org.waylight.engine.map.WalkSettings.Factor;

/**
 * Changes to the model that gives safety levels, and to the {@link WalkSettings}. Whatever is not given keeps its
 * value.
 */
public record ModelOptions(
        Optional<Scoring.Model> named,
        Map<Factor, Double> factors,
        Optional<Boolean> afterDark,
        Optional<Boolean> avoidSteps) {
    public static final ModelOptions UNCHANGED =
            new ModelOptions(Optional.empty(), Map.of(), Optional.empty(), Optional.empty());

    public ModelOptions {
        factors = Map.copyOf(factors);
    }

    /** The model that is named. If none is, a setting that only the model of a walk has stands for its name. */
    public Optional<Scoring.Model> chosen() {
        return named.or(() -> Optional.of(Scoring.Model.WALK).filter(walk -> hasWalkSettings()));
    }

    /** Whether it weighs a factor, or turns darkness or the avoiding of steps on. */
    public boolean hasWalkSettings() {
        return !factors.isEmpty() || afterDark.orElse(false) || avoidSteps.orElse(false);
    }

    WalkSettings applyTo(WalkSettings before) {
        return before.withWeights(factors)
                .withAfterDark(afterDark.orElse(before.afterDark()))
                .withAvoidSteps(avoidSteps.orElse(before.avoidSteps()));
    }

    /** These changes, made on top of earlier ones. */
    ModelOptions after(ModelOptions earlier) {
        Map<Factor, Double> merged = new HashMap<>(earlier.factors);
        merged.putAll(factors);
        return new ModelOptions(
                chosen().or(earlier::chosen),
                merged,
                afterDark.or(earlier::afterDark),
                avoidSteps.or(earlier::avoidSteps));
    }
}
