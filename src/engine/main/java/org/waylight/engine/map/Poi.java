package org.waylight.engine.map;

import java.util.Locale;

/**
 * A point of interest: a place that a search looks for.
 *
 * @param name empty if it has none
 * @param kind such as "cafe"; {@link #PLAIN_KIND} if unknown
 */
public record Poi(String id, String name, String kind, Location location) {
    public static final String PLAIN_KIND = "place";

    /** What to call it on screen: its name, or else its kind and id. */
    public String title() {
        if (!name.isEmpty()) {
            return name;
        }
        String words = kind.replace('_', ' ');
        return words.substring(0, 1).toUpperCase(Locale.ROOT)
                + words.substring(1)
                + (kind.equals(PLAIN_KIND) ? " " + id : "");
    }

    public Poi {
        kind = kind.isBlank() ? PLAIN_KIND : kind;
    }

    /** The same POI at another location. */
    public Poi at(Location place) {
        return new Poi(id, name, kind, place);
    }
}
