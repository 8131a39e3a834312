package org.waylight.engine.map;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/**
 * The user's choices for the model of a safe walk.
 *
 * @param weights what each factor's risk is multiplied by; 1 for those not listed
 * @param afterDark whether lighting counts in the open, and not only in tunnels
 * @param avoidSteps whether level 1 is kept for steps alone, so that a safest path shuns them before all else
 */
public record WalkSettings(Map<Factor, Double> weights, boolean afterDark, boolean avoidSteps) {
    public static final double MAX_WEIGHT = 5;
    public static final WalkSettings DEFAULT = new WalkSettings(Map.of(), false, false);

    /** One thing that can make a walk less safe. */
    public enum Factor {
        TRAFFIC,
        CROSSINGS,
        LIGHTING,
        TUNNELS,
        STEPS
    }

    public WalkSettings {
        Map<Factor, Double> unusual = new EnumMap<>(Factor.class);
        weights.forEach((factor, weight) -> {
            if (!(weight >= 0 && weight <= MAX_WEIGHT)) {
                throw new InputException("the weight of the factor \""
                        + factor.name().toLowerCase(Locale.ROOT) + "\" must be from 0 to " + Units.number(MAX_WEIGHT)
                        + ", not " + Units.number(weight));
            }
            if (weight != 1) {
                unusual.put(factor, weight);
            }
        });
        weights = Map.copyOf(unusual);
    }

    public double weightOf(Factor factor) {
        return weights.getOrDefault(factor, 1.0);
    }

    /** The factors that are not among the changes keep their weights. */
    public WalkSettings withWeights(Map<Factor, Double> changes) {
        Map<Factor, Double> merged = new EnumMap<>(Factor.class);
        merged.putAll(weights);
        merged.putAll(changes);
        return new WalkSettings(merged, afterDark, avoidSteps);
    }

    public WalkSettings withAfterDark(boolean chosen) {
        return new WalkSettings(weights, chosen, avoidSteps);
    }

    public WalkSettings withAvoidSteps(boolean chosen) {
        return new WalkSettings(weights, afterDark, chosen);
    }
}
