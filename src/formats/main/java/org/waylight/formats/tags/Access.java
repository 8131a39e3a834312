package org.waylight.formats.tags;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.waylight.engine.map.TravelMode;

/**
 * What OpenStreetMap's access tags say for one mode of travel. The keys form a hierarchy, from "motorcar" up to
 * "access", and the most specific one that has a known value decides (the wiki's Key:access).
 *
 * @param tag the key and value that decided, as "key=value"; empty if none did
 */
record Access(Verdict verdict, String tag) {
    private static final Access UNSAID = new Access(Verdict.UNSAID, "");

    private static final Map<TravelMode, List<String>> KEYS = Map.of(
            TravelMode.WALK, List.of("foot", "access"),
            TravelMode.BIKE, List.of("bicycle", "vehicle", "access"),
            TravelMode.CAR, List.of("motorcar", "motor_vehicle", "vehicle", "access"));
    private static final Set<String> OPEN = Set.of("yes", "designated", "permissive", "official", "public");
    private static final Set<String> LOCAL = Set.of("destination", "customers");
    private static final Set<String> BARRED = Set.of(
            "no",
            "private",
            "permit",
            "use_sidepath",
            "agricultural",
            "forestry",
            "delivery",
            "military",
            "emergency",
            "psv",
            "bus",
            "taxi",
            "residents",
            "employees",
            "restricted",
            "license",
            "licence",
            "disabled",
            "closed");
    /** These neither open nor close a way. */
    private static final Set<String> NEUTRAL = Set.of("dismount", "discouraged", "unknown");

    /** The verdicts, from the most open. Of a list of values, the most open counts. */
    enum Verdict {
        OPEN,
        /** Open only to those who are going to a place on it. */
        LOCAL,
        BARRED,
        /** A value that the wiki does not define. */
        UNKNOWN,
        UNSAID
    }

    /** The keys that apply to a mode, the most specific first. */
    static List<String> keysOf(TravelMode mode) {
        return requireNonNull(KEYS.get(mode));
    }

    static Access of(Tags tags, TravelMode mode) {
        Access found = UNSAID;
        for (String key : keysOf(mode)) {
            Verdict verdict = verdictOf(tags, key);
            if (verdict.compareTo(Verdict.UNKNOWN) < 0) {
                return new Access(verdict, key + "=" + tags.get(key));
            }
            found = verdict == Verdict.UNKNOWN ? new Access(verdict, key + "=" + tags.get(key)) : found;
        }
        return found;
    }

    static Verdict verdictOf(Tags tags, String key) {
        Verdict best = Verdict.UNSAID;
        for (String value : tags.values(key)) {
            Verdict verdict = verdictOf(value.toLowerCase(Locale.ROOT));
            best = verdict.compareTo(best) < 0 ? verdict : best;
        }
        return best;
    }

    /**
     * A general "yes" lifts a ban, but does not put cars on a footway or through a bollard. Only the mode's own key
     * does.
     */
    boolean admits(boolean byDefault) {
        return switch (verdict) {
            case OPEN, LOCAL -> byDefault || !(tag.startsWith("access=") || tag.startsWith("vehicle="));
            case BARRED -> false;
            case UNKNOWN, UNSAID -> byDefault;
        };
    }

    private static Verdict verdictOf(String value) {
        if (OPEN.contains(value)) {
            return Verdict.OPEN;
        }
        if (LOCAL.contains(value)) {
            return Verdict.LOCAL;
        }
        if (BARRED.contains(value)) {
            return Verdict.BARRED;
        }
        return NEUTRAL.contains(value) ? Verdict.UNSAID : Verdict.UNKNOWN;
    }
}
