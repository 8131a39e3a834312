package org.waylight.formats.features;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A feature's values as text, under the names of a {@link Header}. */
public record Attributes(Header header, List<String> values) {
    public static final Attributes NONE = of(Map.of());

    private static final String OTHER_TAGS = "other_tags";
    private static final Pattern HSTORE_PAIR =
            Pattern.compile("\"((?:[^\"\\\\]|\\\\.)*+)\"=>\"((?:[^\"\\\\]|\\\\.)*+)\"");
    private static final Pattern LIST_ITEM = Pattern.compile(
            "\\G\\s*(?:'((?:[^'\\\\]|\\\\.)*+)'|\"((?:[^\"\\\\]|\\\\.)*+)\"|(-?[\\d.]+|[Tt]rue|[Ff]alse)|nan|None"
                    + "|null)\\s*(?:,|]$)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    public static Attributes of(Map<String, String> values) {
        return new Attributes(new Header(List.copyOf(values.keySet())), List.copyOf(values.values()));
    }

    /** The value under the first of these names that has one; empty if none has. Of a list it gives the first item. */
    public String get(String... names) {
        for (String name : names) {
            String text = whole(name);
            String first =
                    text.startsWith("[") ? items(name).stream().findFirst().orElse("") : text;
            if (!first.isEmpty()) {
                return first;
            }
        }
        return "";
    }

    /** A cell as it is written, without the space round it. */
    public String whole(String name) {
        int column = header.indexOf(name);
        return column < 0 || column >= values.size() ? "" : values.get(column).strip();
    }

    /**
     * The items of a cell that holds a list, as Python or JSON writes it. OSMnx writes one where it has merged several
     * ways. Any other cell is one item, and an empty cell none.
     */
    public List<String> items(String name) {
        String text = whole(name);
        if (!text.startsWith("[")) {
            return text.isEmpty() ? List.of() : List.of(text);
        }
        List<String> items = new ArrayList<>();
        Matcher item = LIST_ITEM.matcher(text).region(1, text.length());
        int end = text.equals("[]") ? 2 : 1;
        while (item.find()) {
            IntStream.rangeClosed(1, 3)
                    .mapToObj(item::group)
                    .filter(Objects::nonNull)
                    .map(Attributes::unescaped)
                    .forEach(items::add);
            end = item.end();
        }
        return end == text.length() ? items : List.of(text);
    }

    /** A copy of the cells by their columns' names, which the caller may change. */
    public Map<String, String> toMap() {
        Map<String, String> all = new LinkedHashMap<>();
        header.names().forEach(name -> all.put(name, whole(name)));
        return all;
    }

    public boolean has(String name) {
        return header.indexOf(name) >= 0;
    }

    /**
     * GDAL packs most tags of OpenStreetMap into one column, as "key"=>"value". This gives each a column of its own.
     */
    Attributes withOtherTags() {
        String packed = whole(OTHER_TAGS);
        if (packed.isEmpty()) {
            return this;
        }
        Map<String, String> all = toMap();
        HSTORE_PAIR
                .matcher(packed)
                .results()
                .forEach(pair -> all.merge(
                        unescaped(pair.group(1)),
                        unescaped(pair.group(2)),
                        (own, other) -> own.isEmpty() ? other : own));
        return of(all);
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text).replaceAll("$1");
    }
}
