package org.waylight.formats.time;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.waylight.formats.io.Text;

/**
 * Reads the names of months in any language that Java has data for. One language must explain a whole column, since
 * "listopad" is November in Polish and October in Croatian.
 */
final class MonthNames {
    /** These are tried first, and in this order. */
    private static final List<String> LIKELY =
            List.of("en", "de", "fr", "es", "pt", "it", "nl", "pl", "cs", "ru", "sv", "fi", "tr");

    private static final Map<String, Map<String, Integer>> BY_LANGUAGE = new ConcurrentHashMap<>();
    private static final int SHORTEST = 3;

    private final Map<String, Integer> months;

    private MonthNames(Map<String, Integer> months) {
        this.months = months;
    }

    /** The names of the first language that knows all these words, or else of the likely one that knows the most. */
    static MonthNames explaining(Set<String> words) {
        Stream<String> others = words.size() > 24 || words.isEmpty()
                ? Stream.empty()
                : Stream.of(0).flatMap(lazily -> Stream.of(Locale.getAvailableLocales())
                        .map(Locale::getLanguage)
                        .distinct()
                        .sorted());
        return Stream.concat(LIKELY.stream(), others)
                .map(MonthNames::of)
                .filter(names -> names.known(words) == words.size())
                .findFirst()
                .orElseGet(() -> LIKELY.stream()
                        .map(MonthNames::of)
                        .max(Comparator.comparingLong(names -> names.known(words)))
                        .orElseThrow());
    }

    /** From 1 to 12; 0 if the word, which must be {@link Text#folded folded}, names no month. */
    int monthOf(String word) {
        return months.getOrDefault(word, 0);
    }

    private long known(Set<String> words) {
        return words.stream().filter(word -> monthOf(word) > 0).count();
    }

    private static MonthNames of(String language) {
        return new MonthNames(BY_LANGUAGE.computeIfAbsent(language, MonthNames::namesIn));
    }

    /** A name may be cut short anywhere after its third letter, as long as that leaves no doubt. */
    private static Map<String, Integer> namesIn(String language) {
        Map<String, Integer> whole = new HashMap<>();
        Map<String, Integer> names = new HashMap<>();
        for (Month month : Month.values()) {
            for (TextStyle style :
                    List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
                String name = Text.folded(month.getDisplayName(style, Locale.forLanguageTag(language)))
                        .replaceAll("^d(e |’)|\\.$", "");
                whole.put(name, month.getValue());
                for (int length = SHORTEST; length < name.length(); length++) {
                    names.merge(
                            name.substring(0, length), month.getValue(), (one, other) -> one.equals(other) ? one : 0);
                }
            }
        }
        names.putAll(whole);
        return names;
    }
}
