package org.waylight.cli.parts;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.waylight.engine.search.Parameter;
import org.waylight.formats.request.OpenFlags;

/**
 * A flag that stands for a key of a batch request.
 *
 * @param name with its two dashes
 * @param label what the help calls its value
 * @param description its sentence in the help; empty to leave it out of the help
 * @param keys the key that it sets, after those of any objects that the key lies in
 */
public record Flag(String name, Value value, String label, String description, List<String> keys) {
    /** What follows the flag, and so what the key is set to. */
    public enum Value {
        /** Nothing follows, and the key is set to true. */
        NONE,
        TEXT,
        NUMBER,
        WHOLE_NUMBER,
        /** Texts with commas between them, which become a list. */
        WORDS,
        /** Whole numbers with commas between them, which become a list. */
        WHOLE_NUMBERS,
        /** One text each time that the flag is given. They become a list. */
        TEXTS,
        /** LAT,LON or X,Y, a vertex's id, or ROAD@OFFSET, which becomes a location. */
        PLACE,
        /** One place each time that the flag is given. They become a list. */
        PLACES,
        /** NAME=NUMBER each time that the flag is given. They become an object. */
        NAMED_NUMBERS,
        /** NAME=TEXT each time that the flag is given. They become an object. */
        NAMED_TEXTS
    }

    public Flag {
        keys = List.copyOf(keys);
    }

    /** A flag for the key that is spelt like it, as {@code --max-snap} is for {@code maxSnap}. */
    public static Flag of(String name, Value value, String label, String description) {
        return new Flag(name, value, label, description, List.of(OpenFlags.keyOf(name)));
    }

    /** A flag without a value, which sets its key to true. */
    public static Flag toggle(String name, String description) {
        return of(name, Value.NONE, "", description);
    }

    /** The flag for a parameter of a question or of an algorithm, described by its range and its default. */
    public static Flag of(Parameter parameter) {
        String description = parameter.label() + ": " + valuesOf(parameter) + ".";
        return new Flag("--" + parameter.id(), Value.TEXT, "VALUE", description, List.of(parameter.id()));
    }

    /** The same flag for another key, which may lie inside objects. */
    public Flag at(String... path) {
        return new Flag(name, value, label, description, List.of(path));
    }

    public Flag named(String other) {
        return new Flag(other, value, label, description, keys);
    }

    public Flag describedAs(String other) {
        return new Flag(name, value, label, other, keys);
    }

    private static String valuesOf(Parameter parameter) {
        if (parameter instanceof Parameter.Amount amount) {
            return amount.range() + " (default " + amount.format(amount.preset()) + ")";
        }
        Parameter.Choice choice = (Parameter.Choice) parameter;
        return choice.options().stream().map(Parameter.Choice.Option::id).collect(joining(", ")) + " (default "
                + choice.preset() + ")";
    }
}
