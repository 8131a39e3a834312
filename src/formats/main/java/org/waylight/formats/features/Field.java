package org.waylight.formats.features;

import java.util.List;

/** The columns that hold one meaning. There is mostly one, or none; of several, a row uses the first that it fills. */
public record Field(List<String> columns) {
    public static final Field NONE = new Field(List.of());

    public boolean isPresent() {
        return !columns.isEmpty();
    }

    public String name() {
        return String.join(", ", columns);
    }

    /** A row's value; empty if it has none. */
    public String of(Attributes row) {
        for (String column : columns) {
            String value = row.get(column);
            if (!value.isEmpty()) {
                return value;
            }
        }
        return "";
    }
}
