package org.waylight.formats.streets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Field;
import org.waylight.formats.features.Table;
import org.waylight.formats.io.Text;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.Column;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.tags.WayRules;

/** Finds the column of road classes, and puts the words of cities and mapping agencies into OpenStreetMap's. */
final class ClassColumn {
    private static final Pattern LIKELY_NAME = Pattern.compile("class|type|categ|func|hierar|mtfcc|highway");
    /** The first pattern that occurs in a value gives its class. The codes that begin with S are the US census's. */
    private static final List<Map.Entry<Pattern, String>> WORDS = Stream.of(
                    "motorway=motorway|freeway|interstate|expressway|^s1100$",
                    "steps=stair|^steps|^s1720$",
                    "cycleway=cycle|bike|^s1820$",
                    "pedestrian=pedestrian",
                    "footway=footpath|footway|sidewalk|walkway|^s1710$",
                    "path=trail|^path|^s1830$|^s1500$",
                    "service=alley|driveway|parking|^service|local access|^s17[348]0$|^s1640$",
                    "trunk=trunk",
                    "secondary=minor arterial|secondary|^b road",
                    "primary=arterial|primary|^a road|^s1200$",
                    "tertiary=collector|tertiary|distributor",
                    "unclassified=minor road|unclassified",
                    "residential=local|residential|^s1400$")
            .map(line -> line.split("=", 2))
            .map(pair -> Map.entry(Pattern.compile(pair[1]), pair[0]))
            .toList();

    private final Field field;
    private final boolean isOsm;
    private final Map<String, String> translations = new HashMap<>();

    ClassColumn(Table table) {
        Field ofOsm = table.named("highway", "fclass");
        field = table.pick(
                Column.HIGHWAY,
                () -> Table.firstOf(
                        () -> hasOsmValue(table, ofOsm) ? ofOsm : Field.NONE,
                        () -> table.first(Table.mostly(value -> WayRules.isClass(value) && !value.equals("unknown"))),
                        () -> table.first(
                                LIKELY_NAME,
                                values -> 2
                                                * values.stream()
                                                        .filter(value -> !translated(value)
                                                                .isEmpty())
                                                        .count()
                                        > values.size())));
        isOsm = hasOsmValue(table, field)
                && (table.isChosen(Column.HIGHWAY)
                        ? Table.mostly(WayRules::isClass).test(table.sample(field.name()))
                        : field.equals(ofOsm));
    }

    boolean isPresent() {
        return field.isPresent();
    }

    /** Whether the file was made from OpenStreetMap, so that a line with no class of its is no road. */
    boolean isOsm() {
        return isOsm;
    }

    /** The value of "highway" for a row; empty if its class is unknown. */
    String of(Attributes row) {
        for (String column : field.columns()) {
            List<String> values = row.items(column);
            if (!values.isEmpty()) {
                return isOsm
                        ? String.join(";", values)
                        : translations.computeIfAbsent(values.get(0), ClassColumn::translated);
            }
        }
        return "";
    }

    /** Lists the values that were not understood, so that their streets were taken for ordinary ones. */
    void report(ImportLog log) {
        List<String> unknown = translations.entrySet().stream()
                .filter(entry -> entry.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        if (!unknown.isEmpty()) {
            log.warn("Took these classes in \"" + field.name() + "\" for ordinary streets, open to all: "
                    + Words.firstFew(unknown));
        }
    }

    private static boolean hasOsmValue(Table table, Field field) {
        return field.isPresent() && table.rows().stream().map(field::of).anyMatch(WayRules::isClass);
    }

    private static String translated(String value) {
        String words = Text.folded(value);
        if (WayRules.isClass(words.replace(' ', '_')) && !words.equals("road") && !words.equals("unknown")) {
            return words.replace(' ', '_');
        }
        return WORDS.stream()
                .filter(word -> word.getKey().matcher(words).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }
}
