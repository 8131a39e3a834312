package org.waylight.formats.options;

import java.util.Map;
import java.util.Optional;

/**
 * What the user says that the values in a file of streets mean.
 *
 * @param oneWayCodes the meaning of values in the one-way column; an empty key stands for an empty cell
 */
public record StreetOptions(Map<String, Direction> oneWayCodes, Optional<SpeedUnit> speedUnit) {
    public static final StreetOptions DEFAULT = new StreetOptions(Map.of(), Optional.empty());

    public StreetOptions {
        oneWayCodes = Map.copyOf(oneWayCodes);
    }
}
