package org.waylight.formats.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Scoring;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;

/** The keys that say how incidents become levels, in a plain map and in an {@code open} request. */
public final class ScoringKeys {
    private ScoringKeys() {}

    /** The settings with those keys changed that are given. */
    public static Scoring read(Fields fields, Scoring before) {
        return new Scoring(
                fields.whole("levels", before.levels()),
                fields.number("radius", before.radiusMetres()),
                fields.has("scaling") ? fields.choice("scaling", Scoring.Scaling.class) : before.scaling(),
                fields.has("weights")
                        ? fields.object("weights", weights -> weights.keys().stream()
                                .collect(Collectors.toMap(kind -> kind, weights::number)))
                        : before.weights(),
                date(fields, "firstDay").orElse(before.firstDay()),
                date(fields, "lastDay").orElse(before.lastDay()),
                fields.has("hours") ? fields.choice("hours", Scoring.Hours.class) : before.hours());
    }

    public static void write(Scoring scoring, ObjectNode into) {
        into.set("radius", Json.number(scoring.radiusMetres()));
        into.put("scaling", Fields.word(scoring.scaling())).put("hours", Fields.word(scoring.hours()));
        new TreeMap<>(scoring.weights())
                .forEach((kind, weight) -> into.withObjectProperty("weights").set(kind, Json.number(weight)));
        if (!scoring.firstDay().equals(LocalDate.MIN)) {
            into.put("firstDay", scoring.firstDay().toString());
        }
        if (!scoring.lastDay().equals(LocalDate.MAX)) {
            into.put("lastDay", scoring.lastDay().toString());
        }
    }

    public static Optional<LocalDate> date(Fields fields, String key) {
        try {
            return fields.has(key) ? Optional.of(LocalDate.parse(fields.text(key))) : Optional.empty();
        } catch (DateTimeParseException bad) {
            throw new InputException(key + " must be a date such as 2024-03-31, not \"" + fields.text(key) + "\"", bad);
        }
    }
}
