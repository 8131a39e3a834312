package org.waylight.formats.tags;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.Units;
import org.waylight.formats.options.Direction;
import org.waylight.formats.report.ImportLog;

/**
 * Decides which ways are open to a mode of travel. It counts each way that it leaves out, by cause, and each rule that
 * it reads but cannot apply.
 */
public final class WayFilter {
    private static final List<String> SIZE_KEYS = List.of("maxheight", "maxwidth", "maxweight");
    /** Beyond so many distinct causes, which only a damaged file has, the rest are counted together. */
    private static final int MOST_CAUSES = 40;

    private final TravelMode mode;
    private final Rules rules;
    private final String noun;
    private final ImportLog log;
    private final List<String> conditionalKeys;
    private final Set<String> causes = new HashSet<>();
    private final List<String> unknownTags = new ArrayList<>();
    private int local;
    private int conditional;
    private int limitedInSize;

    private int oneWayOnFoot;

    /** How much of OpenStreetMap's rules a file's ways are held to. */
    public enum Rules {
        /** A way needs a known class, as in OpenStreetMap itself. */
        ALL,
        /** A way of no known class is an ordinary street. */
        ACCESS,
        /** Every way is kept, and only its direction is read. */
        DIRECTION
    }

    /** The noun is what the file's ways are called in reports. */
    public WayFilter(TravelMode mode, Rules rules, String noun, ImportLog log) {
        this.mode = mode;
        this.rules = rules;
        this.noun = noun;
        this.log = log;
        conditionalKeys = Stream.concat(
                        Access.keysOf(mode).stream(), mode == TravelMode.WALK ? Stream.empty() : Stream.of("oneway"))
                .map(key -> key + ":conditional")
                .toList();
    }

    /** The directions in which a way is open. A way that is {@link Direction#CLOSED} has been counted as left out. */
    public Direction admit(Tags tags) {
        if (rules == Rules.ALL && WayRules.roadClass(tags) == RoadClass.UNKNOWN) {
            if (tags.get("highway").isEmpty()) {
                log.leaveOutAndWarn(1, noun, "with no highway tag");
                return Direction.CLOSED;
            }
            return leaveOut("with highway=" + tags.get("highway") + ", which is no road");
        }
        Access access = Access.of(tags, mode);
        if (rules != Rules.DIRECTION) {
            if (!access.admits(WayRules.isOpenByDefault(tags, mode))) {
                return leaveOut("closed to " + travellers()
                        + (access.verdict() == Access.Verdict.BARRED ? " by " + access.tag() : " by class"));
            }
            if (mode == TravelMode.CAR && tags.is("area", "yes")) {
                return leaveOut("round an area, which cars do not follow");
            }
        }
        Direction direction = WayRules.direction(tags, mode);
        if (direction == Direction.CLOSED) {
            return leaveOut("open in no fixed direction");
        }
        countUnapplied(tags, access);
        return direction;
    }

    /** Tells the user of the rules on the admitted ways that searches will not follow. */
    public void reportUnapplied() {
        if (local > 0) {
            log.warn("Through traffic is not kept off " + Units.count(local, noun)
                    + " open only to those with a destination there.");
        }
        if (conditional > 0) {
            log.warn("Rules that hold only at some times or for some people are not applied, on "
                    + Units.count(conditional, noun) + ".");
        }
        if (!unknownTags.isEmpty()) {
            log.warn("Ignored a value that Waylight does not know on " + Units.count(unknownTags.size(), noun)
                    + ", first " + unknownTags.get(0) + ".");
        }
        if (limitedInSize > 0) {
            log.note(
                    "Limits on height, width and weight are not applied, on " + Units.count(limitedInSize, noun) + ".");
        }
        if (oneWayOnFoot > 0) {
            log.note("Walkers may go both ways on " + Units.count(oneWayOnFoot, noun) + " tagged as one-way on foot.");
        }
    }

    private void countUnapplied(Tags tags, Access access) {
        local += access.verdict() == Access.Verdict.LOCAL ? 1 : 0;
        conditional += hasAny(tags, conditionalKeys) ? 1 : 0;
        limitedInSize += mode == TravelMode.CAR && hasAny(tags, SIZE_KEYS) ? 1 : 0;

        oneWayOnFoot += mode == TravelMode.WALK && tags.is("oneway:foot", "yes") ? 1 : 0;
        String oneWay = tags.get("oneway");
        if (access.verdict() == Access.Verdict.UNKNOWN) {
            unknownTags.add(access.tag());
        } else if (mode != TravelMode.WALK
                && !oneWay.isEmpty()
                && WayRules.oneWayValue(oneWay).isEmpty()) {
            unknownTags.add("oneway=" + oneWay);
        }
    }

    private static boolean hasAny(Tags tags, List<String> keys) {
        for (String key : keys) {
            if (!tags.get(key).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private Direction leaveOut(String cause) {
        if (causes.size() < MOST_CAUSES) {
            causes.add(cause);
        }
        log.leaveOut(1, noun, causes.contains(cause) ? cause : "closed for other causes");
        return Direction.CLOSED;
    }

    private String travellers() {
        return switch (mode) {
            case WALK -> "walkers";
            case BIKE -> "bikes";
            case CAR -> "cars";
        };
    }
}
