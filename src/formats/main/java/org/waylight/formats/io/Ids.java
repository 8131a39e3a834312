package org.waylight.formats.io;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.Network;

/** Reads ids. A table that has passed through pandas or a spreadsheet may write the id 2 as "2.0". */
public final class Ids {
    private static final Pattern WHOLE_DECIMAL = Pattern.compile("(-?\\d+)[.,]0{1,2}|(-?\\d+)\\.0{4,}");

    private Ids() {}

    /** The id with plain digits, and without a fraction of zero. */
    public static String plain(String id) {
        if (id.isEmpty() || (id.charAt(0) < 128 && id.indexOf('.') < 0 && id.indexOf(',') < 0)) {
            return id;
        }
        String narrow = Text.narrowed(id);
        Matcher whole = WHOLE_DECIMAL.matcher(narrow);
        if (whole.matches()) {
            return Objects.requireNonNullElse(whole.group(1), whole.group(2));
        }
        return narrow.chars().allMatch(Character::isDigit) ? narrow : id;
    }

    /** The index of the vertex with an id as it is written, or else with its {@link #plain} form. */
    public static int vertex(Network network, String id) {
        Junctions junctions = network.junctions();
        return junctions.indexOf(junctions.has(id) || !junctions.has(plain(id)) ? id : plain(id));
    }

    /** The same for a road. */
    public static int road(Network network, String id) {
        return network.indexOf(network.hasRoad(id) || !network.hasRoad(plain(id)) ? id : plain(id));
    }
}
