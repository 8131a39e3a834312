package org.waylight.formats.osm;

import java.util.regex.Pattern;
import org.waylight.engine.map.InputException;

/**
 * Judges a remark in a reply of the Overpass API. A query that runs out of time or memory still succeeds, with part of
 * the data and a remark that begins "runtime error". Others, such as "runtime remark: Timeout is 180", only inform.
 */
final class OverpassRemark {
    private static final Pattern FAILURE = Pattern.compile("(?i)\\berror\\b|timed out|out of memory");

    private OverpassRemark() {}

    static void requireHarmless(String remark) {
        if (FAILURE.matcher(remark).find()) {
            throw new InputException("the data is not whole, for the server remarked: " + remark.strip());
        }
    }
}
