package org.waylight.formats.io;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.waylight.engine.map.InputException;

/** Spells enum constants as files, flags and requests do: in lower case. */
public final class Words {
    private Words() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /**
     * The constant that a word spells. If there is none, the error calls the value {@code what} and lists the choices.
     */
    public static <E extends Enum<E>> E parse(String what, String word, Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        return constants.stream()
                .filter(constant -> of(constant).equals(word))
                .findFirst()
                .orElseThrow(() -> new InputException(what + " must be one of "
                        + constants.stream().map(Words::of).collect(joining(", ")) + ", not \"" + word + "\""));
    }

    /** The first few of some names, in quotes, as the end of a sentence. */
    public static String firstFew(List<String> names) {
        int shown = 5;
        return names.stream().limit(shown).map(name -> "\"" + name + "\"").collect(joining(", "))
                + (names.size() > shown ? " and more." : ".");
    }
}
