package org.waylight.engine.access;

import java.util.OptionalInt;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Objective;

/** Puts an {@link AccessMap} into words, alike for the window, the pictures and the command line. */
public record AccessWords(AccessMap access) {
    /** Such as "62% of streets are within 10 min of a pharmacy". */
    public String headline() {
        return percent(access.weightWithin()) + " " + claim();
    }

    /** The headline after its percentage. */
    public String claim() {
        String who =
                switch (access.demand().unit()) {
                    case STREETS -> "streets are";
                    case HOMES -> "homes are";
                    case PEOPLE -> "people live";
                };
        return "of " + who + " within " + limit() + " of " + goal() + (access.isSafeOnly() ? " " + byRoads() : "");
    }

    public String limit() {
        return access.format(access.limit());
    }

    /** Such as "a school" or "3 pharmacies". */
    String goal() {
        String kind = access.map().pois().commonKind().replace('_', ' ');
        String noun = kind.equals("atm") ? "ATM" : kind;
        if (access.field().k() == 1) {
            return noun.matches(".*[^s]s") ? noun : (noun.matches("(?i)([aeio]|u[^nst]).*") ? "an " : "a ") + noun;
        }
        String plural = noun.matches(".*[^aeiou]y")
                ? noun.substring(0, noun.length() - 1) + "ies"
                : noun.matches(".*(ss|sh|ch|x)") ? noun + "es" : noun.endsWith("s") ? noun : noun + "s";
        return Units.number(access.field().k()) + " " + plural;
    }

    String byRoads() {
        int level = access.field().costs().minLevel();
        return "by roads of level " + level + (level < access.map().safety().levels() ? " or safer" : "");
    }

    /** "no way", or "no safe way" if some levels are kept off. */
    public String noWay() {
        return access.isSafeOnly() ? "no safe way" : "no way";
    }

    /** A weight as a percentage of all. */
    public String percent(double weight) {
        return percentOf(access.shareOf(weight));
    }

    /** A share as a whole percentage. It is 0% only for nothing, and 100% only for all. */
    public static String percentOf(double share) {
        long rounded = Math.round(100 * share);
        return (share > 0 && rounded == 0 ? "<1" : share < 1 - 1e-12 && rounded == 100 ? ">99" : Long.toString(rounded))
                + "%";
    }

    /** What one of the {@link Bands} holds, such as "200 m to 300 m". */
    public String band(int band) {
        Bands bands = access.bands();
        Objective objective = access.objective();
        if (band >= Bands.CUT_OFF) {
            return band == Bands.CUT_OFF ? "cut off" : "too risky";
        }
        if (band == Bands.FAR) {
            return "over " + objective.format(bands.upperEdge(band - 1));
        }
        return (band == 0 ? "up" : objective.format(bands.upperEdge(band - 1))) + " to "
                + objective.format(bands.upperEdge(band));
    }

    /** The way from one location, such as "420 m to Lowell School". */
    public String wayFrom(Location place) {
        AccessField field = access.field();
        OptionalInt poi = field.poiAt(place);
        if (poi.isEmpty()) {
            return access.bands().bandAt(place) == Bands.TOO_RISKY
                    ? "Too risky to use"
                    : "Cut off: " + noWay() + " to " + goal();
        }
        return access.format(field.costAt(place)) + " to "
                + access.map().pois().get(poi.getAsInt()).title();
    }
}
