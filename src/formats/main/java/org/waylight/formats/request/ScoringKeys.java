package org.waylight.formats.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.WalkSettings;
import org.waylight.engine.map.WalkSettings.Factor;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.ModelOptions;
import org.waylight.formats.options.ScoringOptions;

/** The keys that say how roads get their levels, in a plain map and in an {@code open} request. */
public final class ScoringKeys {
    private ScoringKeys() {}

    public static ScoringOptions read(Fields fields) {
        return new ScoringOptions(
                fields.optional("levels", fields::whole),
                fields.optional("radius", fields::number),
                fields.optionalChoice("scaling", Scoring.Scaling.class),
                fields.optional("weights", key -> fields.object(key, ScoringKeys::weights)),
                date(fields, "firstDay"),
                date(fields, "lastDay"),
                fields.optionalChoice("hours", Scoring.Hours.class),
                fields.optionalChoice("noData", Scoring.NoData.class),
                new ModelOptions(
                        fields.optionalChoice("model", Scoring.Model.class),
                        fields.optional("factors", key -> fields.object(key, ScoringKeys::factors))
                                .orElse(Map.of()),
                        fields.optional("afterDark", key -> fields.flag(key, false)),
                        fields.optional("avoidSteps", key -> fields.flag(key, false))));
    }

    private static Map<Factor, Double> factors(Fields byName) {
        return byName.keys().stream()
                .filter(byName::has)
                .collect(Collectors.toMap(name -> Words.parse("a factor", name, Factor.class), byName::number));
    }

    private static Map<String, Double> weights(Fields byKind) {
        return byKind.keys().stream().collect(Collectors.toMap(kind -> kind, byKind::number));
    }

    public static void write(Scoring scoring, ObjectNode into) {
        into.set("radius", Json.number(scoring.radiusMetres()));
        into.put("scaling", Words.of(scoring.scaling())).put("hours", Words.of(scoring.hours()));
        if (scoring.noData() != Scoring.DEFAULT.noData()) {
            into.put("noData", Words.of(scoring.noData()));
        }
        new TreeMap<>(scoring.weights())
                .forEach((kind, weight) -> into.withObjectProperty("weights").set(kind, Json.number(weight)));
        if (!scoring.firstDay().equals(LocalDate.MIN)) {
            into.put("firstDay", scoring.firstDay().toString());
        }
        if (!scoring.lastDay().equals(LocalDate.MAX)) {
            into.put("lastDay", scoring.lastDay().toString());
        }
        if (scoring.model() != Scoring.DEFAULT.model() || !scoring.walk().equals(WalkSettings.DEFAULT)) {
            writeModel(scoring.model(), scoring.walk(), into);
        }
    }

    private static void writeModel(Scoring.Model model, WalkSettings walk, ObjectNode into) {
        into.put("model", Words.of(model));
        new TreeMap<>(walk.weights()).forEach((factor, weight) -> into.withObjectProperty("factors")
                .set(Words.of(factor), Json.number(weight)));
        if (walk.afterDark()) {
            into.put("afterDark", true);
        }
        if (walk.avoidSteps()) {
            into.put("avoidSteps", true);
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
