package org.waylight.formats.options;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The unit of a traffic table's numbers. */
public enum TrafficUnit {
    SECONDS("(^|[^a-z])(s|secs?)($|[^a-z])|second|travel.?time|duration"),
    MINUTES("minutes|(^|[^a-z])mins?($|[^a-z])"),
    KMH("km.?h|kph|speed"),
    MPH("mph");

    private final String words;

    TrafficUnit(String words) {
        this.words = words;
    }

    /** The unit that the name of a column or a file suggests. The most specific word wins, so "speed_mph" is in mph. */
    public static Optional<TrafficUnit> namedIn(String name) {
        return Stream.of(MPH, KMH, MINUTES, SECONDS)
                .filter(unit -> Pattern.compile(unit.words)
                        .matcher(name.toLowerCase(Locale.ROOT))
                        .find())
                .findFirst();
    }

    /** Converts a value to the seconds for one road. A time for a whole way is shared among its roads by length. */
    public double seconds(double value, double roadMetres, double wayMetres) {
        return switch (this) {
            case SECONDS -> value * roadMetres / wayMetres;
            case MINUTES -> 60 * value * roadMetres / wayMetres;
            case KMH -> roadMetres * 3.6 / value;
            case MPH -> roadMetres * 3.6 / (value * SpeedUnit.KMH_IN_A_MPH);
        };
    }
}
