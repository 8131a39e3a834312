package org.waylight.formats.streets;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Field;
import org.waylight.formats.features.Header;
import org.waylight.formats.features.Table;
import org.waylight.formats.io.Ids;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.Direction;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.report.OneWayCodes;

/** Finds the column that says which way streets run, and works out what its codes mean from all its values together. */
final class OneWayColumn {
    private static final String[] NAMES = {"oneway", "one-way", "isoneway", "directed"};
    private static final Pattern LIKELY_NAME = Pattern.compile(
            "one-?way|1way|einbahn|enkelrikt|eenricht|^sens|sentido|richt|direc|^dir$|^dir(of)?trav|(traf|trav"
                    + "|flow)\\w*dir|flow");
    private static final Pattern COMPASS = Pattern.compile("(?i)[nsew]b?|[ns][ew]|(north|south|east|west).*");

    /** The words whose meaning does not depend on the others in their column. */
    private static final Map<String, Direction> WORDS = Stream.of(
                    "FORWARD yes y true 1 +1 ft forward with oneway one-way fromto from-to indirection direct "
                            + "sensdirect ja oui si sim",
                    "BACKWARD -1 tf reverse backward against tofrom to-from inoppositedirection inverse sensinverse",
                    "BOTH no false 0 b both bi twoway two-way 2-way tw bothdirections bidirectional alternating "
                            + "double doublesens nein nee nej non nao",
                    "CLOSED reversible closed sansobjet")
            .map(line -> List.of(line.split(" ", -1)))
            .flatMap(words -> words.stream().skip(1).map(word -> Map.entry(word, Direction.valueOf(words.get(0)))))
            .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));

    private final Field field;
    private final Map<String, Direction> meanings = new HashMap<>();

    OneWayColumn(Table table, Map<String, Direction> given, ImportLog log) {
        field = table.pick(
                Column.ONEWAY,
                () -> Table.firstOf(
                        () -> table.firstNamed(NAMES),
                        () -> table.first(LIKELY_NAME, OneWayColumn::mayBeCodes),
                        () -> table.first(OneWayColumn::areUnmistakable)));
        if (!field.isPresent()) {
            if (!given.isEmpty()) {
                throw new InputException(
                        "codes for one-way streets were given, but no column for them was found; name one as "
                                + "\"oneway\" among the columns");
            }
            return;
        }
        Map<String, Long> counts = table.rows().stream().collect(groupingBy(this::codeOf, TreeMap::new, counting()));
        Map<String, Direction> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        given.forEach((code, meaning) -> own.put(Ids.plain(code.strip()), meaning));
        Set<String> words = counts.keySet().stream().map(OneWayColumn::word).collect(toSet());
        boolean isGeofabriks = table.named("fclass").isPresent();
        List<OneWayCodes.Code> codes = counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(entry -> own.containsKey(entry.getKey())
                        ? new OneWayCodes.Code(entry.getKey(), entry.getValue(), own.get(entry.getKey()), false)
                        : guess(entry.getKey(), entry.getValue(), words, isGeofabriks))
                .toList();
        codes.forEach(code -> meanings.put(code.value(), code.meaning()));
        log.used(new OneWayCodes(field.name(), codes));
        warn(codes, given.isEmpty() && !table.isChosen(Column.ONEWAY), log);
        own.keySet().stream()
                .filter(code -> counts.keySet().stream().noneMatch(code::equalsIgnoreCase))
                .forEach(code -> log.warn(
                        "The one-way code \"" + code + "\" does not occur in the column \"" + field.name() + "\"."));
    }

    boolean isPresent() {
        return field.isPresent();
    }

    /** Empty if the row says nothing, which is not the same as two-way on a roundabout. */
    Optional<Direction> of(Attributes row) {
        String code = codeOf(row);
        return Optional.ofNullable(meanings.get(code)).filter(meaning -> !code.isEmpty() || meaning != Direction.BOTH);
    }

    private String codeOf(Attributes row) {
        String value = field.of(row);
        return Text.isMissing(value) && !value.equals("-") ? "" : Ids.plain(value);
    }

    private void warn(List<OneWayCodes.Code> codes, boolean isGuess, ImportLog log) {
        List<OneWayCodes.Code> unclear =
                codes.stream().filter(OneWayCodes.Code::isUnclear).toList();
        if (!unclear.isEmpty()) {
            log.warn("It is unclear what these values in the one-way column \"" + field.name() + "\" mean: "
                    + inWords(unclear) + ". The option \"onewayCodes\" sets their meaning.");
        } else if (isGuess && Stream.of(NAMES).noneMatch(Header.key(field.name())::equals)) {
            log.warn("Took the column \"" + field.name() + "\" for the one-way streets: " + inWords(codes) + ".");
        }
    }

    private String inWords(List<OneWayCodes.Code> codes) {
        return new OneWayCodes(field.name(), codes).inWords();
    }

    /**
     * F and T mean "from" and "to" beside B, and else perhaps "false" and "true". N means "no" beside Y, and beside FT
     * and TF either that or, in ArcGIS, "no travel". 1 and 2 may count the directions, or name them.
     */
    private static OneWayCodes.Code guess(String value, long count, Set<String> words, boolean isGeofabriks) {
        boolean isFromTo = words.contains("b") || isGeofabriks;
        String word = word(value);
        return switch (word) {
            case "" -> new OneWayCodes.Code(value, count, Direction.BOTH, false);
            case "f" -> new OneWayCodes.Code(value, count, isFromTo ? Direction.FORWARD : Direction.BOTH, !isFromTo);
            case "t" ->
                isFromTo || Set.of("", "f", "t").containsAll(words)
                        ? new OneWayCodes.Code(
                                value, count, isFromTo ? Direction.BACKWARD : Direction.FORWARD, !isFromTo)
                        : new OneWayCodes.Code(value, count, Direction.BOTH, true);
            case "n" ->
                new OneWayCodes.Code(
                        value,
                        count,
                        Direction.BOTH,
                        !words.contains("y") && !Set.of("", "n").containsAll(words));
            case "1" -> new OneWayCodes.Code(value, count, Direction.FORWARD, words.contains("2"));
            default ->
                new OneWayCodes.Code(value, count, WORDS.getOrDefault(word, Direction.BOTH), !WORDS.containsKey(word));
        };
    }

    /** A column called "direction" often holds the N or SW of an address instead, or a bearing. */
    private static boolean mayBeCodes(List<String> values) {
        List<String> distinct = values.stream().distinct().toList();
        return distinct.size() <= OneWayCodes.MOST && !distinct.stream().allMatch(COMPASS.asMatchPredicate());
    }

    private static boolean areUnmistakable(List<String> values) {
        Set<String> words = values.stream().map(OneWayColumn::word).collect(toSet());
        return (words.containsAll(Set.of("ft", "tf")) && words.size() <= 5) || words.equals(Set.of("b", "f", "t"));
    }

    private static String word(String code) {
        return Header.key(Text.folded(code));
    }
}
