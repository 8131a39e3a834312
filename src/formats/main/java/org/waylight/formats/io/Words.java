package org.waylight.formats.io;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.waylight.engine.map.InputException;

/** Spells enum constants as files, flags and requests do: in lower case. */
public final class Words {
    /** Each enum's constants by their words, since a map has several such words for every road. */
    private static final ClassValue<Map<String, Object>> CONSTANTS = new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
            Map<String, Object> constants = new LinkedHashMap<>();
            for (Object constant : type.getEnumConstants()) {
                constants.put(of((Enum<?>) constant), constant);
            }
            return constants;
        }
    };

    private Words() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /**
     * The constant that a word spells. If there is none, the error calls the value {@code what} and lists the choices.
     */
    public static <E extends Enum<E>> E parse(String what, String word, Class<E> type) {
        Map<String, Object> constants = CONSTANTS.get(type);
        Object constant = constants.get(word);
        if (constant == null) {
            throw new InputException(
                    what + " must be one of " + String.join(", ", constants.keySet()) + ", not \"" + word + "\"");
        }
        return type.cast(constant);
    }

    /** The first few of some names, in quotes, as the end of a sentence. */
    public static String firstFew(List<String> names) {
        int shown = 5;
        return names.stream().limit(shown).map(name -> "\"" + name + "\"").collect(joining(", "))
                + (names.size() > shown ? " and more." : ".");
    }
}
