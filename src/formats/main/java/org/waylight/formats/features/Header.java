package org.waylight.formats.features;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.waylight.formats.io.Text;

/**
 * The names of a table's columns, which all its rows share. Names match whatever their case, spaces and underscores.
 */
public final class Header {
    /** Caches {@link #key} for the few names that are asked for, since a large table asks a million times. */
    private static final Map<String, String> KEYS = new ConcurrentHashMap<>();

    private final List<String> names;
    private final Map<String, Integer> indexOfKey = new HashMap<>();
    private final boolean hasSemicolons;

    /** Of columns with the same name, the first counts. */
    public Header(List<String> names) {
        this(names, ',');
    }

    /** For a table in text, whose separator hints at how it writes its numbers. */
    public Header(List<String> names, char separator) {
        this.names = names.stream().map(Text::stripped).toList();
        hasSemicolons = separator == ';';
        for (int i = 0; i < names.size(); i++) {
            indexOfKey.putIfAbsent(key(names.get(i)), i);
        }
    }

    /** The names as the file spells them, in its order. */
    public List<String> names() {
        return names;
    }

    /** The index of a column, or -1. */
    public int indexOf(String name) {
        return indexOfKey.getOrDefault(KEYS.computeIfAbsent(name, Header::key), -1);
    }

    /** Tables are parted by semicolons where the comma is the decimal mark. */
    boolean suggestsDecimalComma() {
        return hasSemicolons;
    }

    /** A name as it is compared: in lower case, without spaces, underscores and quotes. */
    public static String key(String name) {
        String narrow = Text.narrowed(name);
        StringBuilder key = new StringBuilder(narrow.length());
        for (int i = 0; i < narrow.length(); i++) {
            char letter = narrow.charAt(i);
            if (letter != '_' && letter != '"' && !Character.isWhitespace(letter)) {
                key.append(Character.toLowerCase(letter));
            }
        }
        return key.toString();
    }
}
