package org.waylight.formats.features;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.Column;

/** A feature's named values as text. Names match whatever their case, spaces and underscores. */
public final class Attributes {
    /** The name under which a column that the user chose for dates is found. Readers of dates must ask for it first. */
    public static final String CHOSEN_DATE = "incidentdatetime";

    /** Caches {@link #key} for the few names that are asked for, since a large table asks a million times. */
    private static final Map<String, String> KEYS = new ConcurrentHashMap<>();

    private final Map<String, Integer> columns;
    private final List<String> values;

    /** Takes the index that {@link #columns} made of the header, which all rows of a table share. */
    public Attributes(Map<String, Integer> columns, List<String> values) {
        this.columns = columns;
        this.values = values;
    }

    public static Attributes of(Map<String, String> values) {
        return new Attributes(columns(List.copyOf(values.keySet())), List.copyOf(values.values()));
    }

    /** Indexes a header by {@link #key}. Of columns with the same name, the first counts. */
    public static Map<String, Integer> columns(List<String> names) {
        Map<String, Integer> columns = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            columns.putIfAbsent(key(names.get(i)), i);
        }
        return columns;
    }

    /** The value under the first of these names that has one; empty if none has. */
    public String get(String... names) {
        for (String name : names) {
            Integer column = columns.get(KEYS.computeIfAbsent(name, Attributes::key));
            if (column != null && column < values.size() && !values.get(column).isBlank()) {
                return values.get(column).strip();
            }
        }
        return "";
    }

    public boolean has(String name) {
        return columns.containsKey(key(name));
    }

    /** The {@link #key}s of the columns, in the file's order. */
    public List<String> names() {
        return columns.keySet().stream()
                .sorted(Comparator.comparing(columns::get))
                .toList();
    }

    /** Makes each chosen column also answer to the name that Waylight looks for. */
    Attributes renamed(Map<Column, String> chosen) {
        Map<String, Integer> all = new HashMap<>(columns);
        chosen.forEach((meaning, name) -> all.put(
                meaning == Column.DATE ? CHOSEN_DATE : Words.of(meaning),
                columns.getOrDefault(key(name), Integer.MAX_VALUE)));
        return new Attributes(all, values);
    }

    /** A name as it is compared: in lower case, without spaces, underscores and quotes. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if (letter != '_' && letter != '"' && !Character.isWhitespace(letter) && !Character.isSpaceChar(letter)) {
                key.append(Character.toLowerCase(letter));
            }
        }
        return key.toString();
    }
}
