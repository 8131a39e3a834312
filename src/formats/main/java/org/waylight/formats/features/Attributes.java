package org.waylight.formats.features;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.waylight.formats.layers.PointLayer;

/** A feature's named values as text. Names match whatever their case, spaces and underscores. */
public final class Attributes {
    /** The few names that are asked for, each a million times in a large table. */
    private static final Map<String, String> KEYS = new ConcurrentHashMap<>();

    private final Map<String, Integer> columns;
    private final List<String> values;

    /** @param columns from {@link #columns} */
    Attributes(Map<String, Integer> columns, List<String> values) {
        this.columns = columns;
        this.values = values;
    }

    public static Attributes of(Map<String, String> values) {
        return new Attributes(columns(List.copyOf(values.keySet())), List.copyOf(values.values()));
    }

    /** Of columns with the same name, the first counts. */
    static Map<String, Integer> columns(List<String> names) {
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

    /** In the file's order, in lower case and with no spaces. */
    public List<String> names() {
        return columns.keySet().stream()
                .sorted(Comparator.comparing(columns::get))
                .toList();
    }

    /** Takes, for some names, the columns that they are to stand for. */
    Attributes renamed(Map<String, String> chosen) {
        Map<String, Integer> all = new HashMap<>(columns);
        chosen.forEach((meaning, name) -> all.put(
                meaning.equals("date") ? PointLayer.FIRST_DATE_COLUMN : meaning,
                columns.getOrDefault(key(name), Integer.MAX_VALUE)));
        return new Attributes(all, values);
    }

    static String key(String name) {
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
