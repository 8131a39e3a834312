package org.waylight.formats.options;

import java.util.List;
import java.util.OptionalDouble;

/** The zones that replace a map's own. */
public sealed interface ZoneOptions {
    /**
     * The polygons of a file, and a circle for each of its points.
     *
     * @param radiusMetres for the points that give no radius
     */
    record FromFile(LayerFile file, OptionalDouble radiusMetres) implements ZoneOptions {}

    /** A circle round each POI of some kinds. */
    record AroundPois(List<String> kinds, double radiusMetres) implements ZoneOptions {
        public static final double DEFAULT_RADIUS_METRES = 300;

        public AroundPois {
            kinds = List.copyOf(kinds);
        }
    }
}
