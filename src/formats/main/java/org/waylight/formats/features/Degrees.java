package org.waylight.formats.features;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waylight.engine.map.Point;
import org.waylight.formats.io.Text;

/** Reads angles as people write them: 50.25, 50.25 N, 50°15', or S 50° 15′ 30.5″. */
public final class Degrees {
    private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final String ANGLE = "([NSEW])?\\s*([+-])?" + NUMBER + "(?:(?:\\s*[°º˚d:]\\s*|[ -]+)(?:" + NUMBER
            + "(?:(?:\\s*['′’m:]\\s*|[ -]+)(?:" + NUMBER + "\\s*(?:[\"″”]|['′’]{2})?)?)?)?)?";
    private static final Pattern ONE = Pattern.compile(ANGLE + "\\s*([NSEW])?");
    /** The ways in which two angles are parted, the surest first. */
    private static final List<Pattern> BETWEEN = Stream.of(
                    ";", ",\\s+", ",", "(?<=[NSEW])\\s+(?![NSEW])", "\\s+(?=[NSEW]\\s*\\d)", "\\s+")
            .map(Pattern::compile)
            .toList();

    private Degrees() {}

    /** The angle in decimal degrees, negative to the south and west; NaN if the text is none. */
    public static double parse(String text) {
        double plain = Text.number(text);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        Matcher angle = ONE.matcher(Text.narrowed(text.replace('º', '°').replace('˚', '°')));
        if (!angle.matches() || (angle.group(1) != null && angle.group(6) != null)) {
            return Double.NaN;
        }
        double minutes = Text.number(Objects.toString(angle.group(4), "0"));
        double seconds = Text.number(Objects.toString(angle.group(5), "0"));
        boolean isNegative = "-".equals(angle.group(2)) || text.contains("S") || text.contains("W");
        return minutes >= 60 || seconds > 60
                ? Double.NaN
                : (isNegative ? -1 : 1) * (Text.number(angle.group(3)) + minutes / 60 + seconds / 3600);
    }

    /**
     * Reads a position in one cell, such as "(50.1, 8.2)". It is latitude and then longitude, unless its letters say
     * otherwise. Some portals put an address before the brackets.
     */
    public static Optional<Point> parsePair(String cell) {
        String text = Text.narrowed(cell.replace('º', '°')).replaceFirst("(?s).*[(\\[]([^()\\[\\]]*)[)\\]]$", "$1");
        for (Pattern between : BETWEEN) {
            String[] parts = between.split(text.strip(), -1);
            if (parts.length == 2
                    && Stream.of(parts).allMatch(part -> part.matches(".*[.,°].*") && Math.abs(parse(part)) <= 180)) {
                boolean isEastFirst = parts[0].matches(".*[EW].*");
                return Optional.of(new Point(parse(parts[isEastFirst ? 0 : 1]), parse(parts[isEastFirst ? 1 : 0])));
            }
        }
        return Optional.empty();
    }
}
