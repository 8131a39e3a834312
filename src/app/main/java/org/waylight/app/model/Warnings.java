package org.waylight.app.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Words the readers' warnings for the window. They name the keys that a script would use, where the window has fields.
 */
public final class Warnings {
    private static final Pattern OPTION = Pattern.compile("([Tt]he) option \"(\\w+)\"");
    private static final Map<String, String> CONTROLS = Map.of(
            "onewayCodes", "list of one-way codes",
            "speedUnit", "field “Speed limits in”",
            "timezone", "field “Time zone”",
            "dateOrder", "field “03/04 means”",
            "unit", "field “Metres in a unit”",
            "trafficUnit", "field “Unit”",
            "noData", "controls of the layer “Road safety”",
            "boundary", "menu item “Load the incidents’ boundary”");

    private Warnings() {}

    public static String forWindow(String warning) {
        return OPTION.matcher(warning)
                .replaceAll(found -> Matcher.quoteReplacement(
                        CONTROLS.containsKey(found.group(2))
                                ? found.group(1) + " " + CONTROLS.get(found.group(2))
                                : found.group()));
    }

    /** The first few, for a notice that must not bury the map. The import report has them all. */
    public static String inBrief(List<String> warnings) {
        int shown = warnings.size() <= 3 ? warnings.size() : 2;
        return Stream.concat(
                        warnings.stream().limit(shown).map(Warnings::forWindow),
                        shown == warnings.size()
                                ? Stream.empty()
                                : Stream.of("The import report has " + (warnings.size() - shown) + " more."))
                .collect(joining("\n"));
    }
}
