package org.waylight.formats.options;

import java.util.stream.Stream;
import org.waylight.formats.io.Words;

/** A value that Waylight looks for in a file's rows. The user can name the column that holds it. */
public enum Column {
    X("Longitude or x", "lon", "lng", "longitude"),
    Y("Latitude or y", "lat", "latitude"),
    POSITION("Position in one column", "wkt", "geometry"),
    ID("Id"),
    NAME("Name"),
    KIND("Kind"),
    DATE("Date"),
    TIME("Time"),
    WEIGHT("Weight"),
    RADIUS("Radius"),
    ALPHA("Alpha"),
    FROM("From"),
    TO("To"),
    LENGTH("Length"),
    ONEWAY("One-way"),
    HIGHWAY("Road class", "class"),
    MAXSPEED("Speed limit"),
    LEVEL("Level"),
    FROM_LEVEL("Level at the start"),
    TO_LEVEL("Level at the end"),
    SAFETY("Safety"),
    VERTEX("Vertex"),
    ROAD("Road"),
    OFFSET("Offset"),
    DIRECTION("Direction"),
    VALUE("Speed or travel time");

    private final String title;
    private final String aliases;

    Column(String title, String... aliases) {
        this.title = title;
        this.aliases = String.join("|", aliases);
    }

    /** Its name in the import dialog and in reports. */
    public String title() {
        return title;
    }

    /** The meaning that a request's word stands for. An unknown word is an error that lists the known ones. */
    public static Column parse(String word) {
        return Stream.of(values())
                .filter(column -> !word.isEmpty() && word.matches(column.aliases))
                .findFirst()
                .orElseGet(() -> Words.parse("the meaning of a column", word, Column.class));
    }
}
