package org.waylight.formats.options;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import org.waylight.engine.map.InputException;

/**
 * How to read a file's dates and times.
 *
 * @param zone the local time zone, to which times in UTC are converted
 * @param order settles dates such as 03/04/2024, where the rest of their column does not
 */
public record TimeOptions(Optional<ZoneId> zone, Optional<DateOrder> order) {
    public static final TimeOptions DEFAULT = new TimeOptions(Optional.empty(), Optional.empty());

    /** The order of day, month and year. */
    public enum DateOrder {
        DMY,
        MDY
    }

    /** Reads a name from the time zone database, or an offset such as "+02:00". */
    public static ZoneId zoneNamed(String name) {
        String known = ZoneId.getAvailableZoneIds().stream()
                .filter(name.strip().replace(' ', '_')::equalsIgnoreCase)
                .findFirst()
                .orElse(name.strip());
        try {
            return ZoneId.of(known);
        } catch (DateTimeException unknown) {
            throw new InputException("timezone must be a name such as Europe/Berlin, not \"" + name + "\"", unknown);
        }
    }
}
