package org.waylight.formats.tags;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.SpeedUnit;

/** Reads speed limits as the wiki's Key:maxspeed writes them: as numbers, in words, or as a country's kind of road. */
final class SpeedLimits {

    private static final double KMH_IN_A_KNOT = 1.852;
    private static final int WALKING_PACE = 7;
    /** The advisory speed on a German motorway with no limit. */
    private static final int NO_LIMIT = 130;

    private static final Pattern NUMBER = Pattern.compile("^(\\d{1,3}(?:[.,]\\d+)?)(?!\\d) ?(mph|mi/h|knots)?");
    private static final Pattern IMPLICIT = Pattern.compile("([a-z]{2})(-[a-z]+)?:(?:zone:?)?(.+)");
    private static final List<String> KEYS_OF_ZONES =
            List.of("zone:maxspeed", "maxspeed:type", "source:maxspeed", "zone:traffic");
    private static final Set<String> COUNTRIES_IN_MPH = Set.of("gb", "uk", "us");

    /** The limit in most countries, by the kind of road. */
    private static final Map<String, Integer> USUAL = Map.of(
            "urban",
            50,
            "rural",
            90,
            "trunk",
            110,
            "motorway",
            130,
            "living_street",
            20,
            "bicycle_road",
            30,
            "walk",
            WALKING_PACE,
            "nsl_restricted",
            48,
            "nsl_single",
            97,
            "nsl_dual",
            113);
    /** The countries and regions that differ from that. */
    private static final Map<String, Integer> EXCEPTIONS = Stream.of(
                    "at:living_street=7 de:living_street=7 nl:living_street=15",
                    "by:urban=60 ru:urban=60 za:urban=60 be-bru:urban=30 gb:urban=48",
                    "at:rural=100 de:rural=100 za:rural=100 ch:rural=80 dk:rural=80 fi:rural=80 fr:rural=80 "
                            + "nl:rural=80",
                    "no:rural=80 se:rural=70 be-vlg:rural=70 be-bru:rural=70 gb:rural=97 at:trunk=100 "
                            + "ch:trunk=100 nl:trunk=100",
                    "ro:trunk=100 be:motorway=120 ch:motorway=120 es:motorway=120 pt:motorway=120 fi:motorway=120",
                    "ru:motorway=110 by:motorway=110 se:motorway=110 gb:motorway=113 pl:motorway=140 bg:motorway=140")
            .flatMap(line -> Stream.of(line.split(" ", -1)))
            .map(pair -> pair.split("=", -1))
            .collect(toMap(pair -> pair[0], pair -> Integer.valueOf(pair[1])));

    private SpeedLimits() {}

    /** A way's limit in km/h; 0 if it gives none. Of several, as for two directions or lanes, the lowest counts. */
    static int of(Tags tags) {
        int limit = lowest(tags.values("maxspeed"), 0);
        if (limit == 0) {
            limit = lowest(tags.values("maxspeed:forward"), lowest(tags.values("maxspeed:backward"), 0));
        }
        for (int i = 0; limit == 0 && i < KEYS_OF_ZONES.size(); i++) {
            limit = lowest(tags.values(KEYS_OF_ZONES.get(i)), 0);
        }
        return limit;
    }

    /** The lowest of some values and a limit that is known already, where 0 stands for none. */
    private static int lowest(List<String> values, int known) {
        int lowest = known;
        for (String value : values) {
            int kmh = kmhOf(value.toLowerCase(Locale.ROOT));
            lowest = kmh > 0 && (lowest == 0 || kmh < lowest) ? kmh : lowest;
        }
        return lowest;
    }

    private static int kmhOf(String value) {
        Matcher number = NUMBER.matcher(value);
        if (number.find()) {
            double factor = number.group(2) == null
                    ? 1
                    : number.group(2).equals("knots") ? KMH_IN_A_KNOT : SpeedUnit.KMH_IN_A_MPH;
            return (int) Math.round(Text.number(number.group(1)) * factor);
        }
        Matcher implicit = IMPLICIT.matcher(value);
        if (!implicit.matches()) {
            return value.equals("none") ? NO_LIMIT : USUAL.getOrDefault(value, 0);
        }
        String country = implicit.group(1).replace("uk", "gb");
        String kind = implicit.group(3);
        if (Character.isDigit(kind.charAt(0))) {
            return kmhOf(kind + (COUNTRIES_IN_MPH.contains(country) && !kind.endsWith("mph") ? " mph" : ""));
        }
        int national = EXCEPTIONS.getOrDefault(country + ":" + kind, USUAL.getOrDefault(kind, 0));
        return EXCEPTIONS.getOrDefault(country + Objects.toString(implicit.group(2), "") + ":" + kind, national);
    }
}
