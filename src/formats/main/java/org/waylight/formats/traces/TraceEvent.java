package org.waylight.formats.traces;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.io.Text;

/**
 * One event of a trace file. A number that it does not give is NaN, and a text that it does not give is empty.
 *
 * @param fileLine the line of the file on which it begins
 * @param position as the file gives it, in degrees or in its own plane; null if it gives none
 * @param isInDegrees whether the position came from lat and lon
 * @param spot where on the open map it says that it is; null if it does not
 * @param line of the trace's own pseudo-code; 0 if it names none
 * @param rule the pruning rule that it names, or {@link Tracer#NONE}
 * @param others its other plain values, which become variables
 */
record TraceEvent(
        int fileLine,
        Type type,
        String id,
        String parentId,
        @Nullable Point position,
        boolean isInDegrees,
        @Nullable Spot spot,
        double g,
        double h,
        double f,
        int line,
        int rule,
        Map<String, String> others) {
    private static final Set<String> KNOWN_KEYS = Set.of(
            "type",
            "id",
            "pId",
            "x",
            "y",
            "lat",
            "lon",
            "vertex",
            "road",
            "offset",
            "g",
            "h",
            "f",
            "line",
            "rule",
            "quantity",
            "citation");

    /** What an event does. Posthoc's other words for a type are understood too. */
    enum Type {
        QUEUE,
        EXPAND,
        PRUNE,
        CLOSE,
        DESTINATION,
        END;

        static Type of(String word) {
            String lower = word.toLowerCase(Locale.ROOT);
            return switch (lower) {
                case "destination", "goal" -> DESTINATION;
                case "end", "finish", "solution" -> END;
                default ->
                    lower.startsWith("expand")
                            ? EXPAND
                            : lower.startsWith("prun") ? PRUNE : lower.startsWith("clos") ? CLOSE : QUEUE;
            };
        }
    }

    /** A vertex by its id, or if there is an offset, a place along the road with that id. */
    record Spot(String id, double offsetMetres) {
        Optional<Location> on(Network network) {
            if (Double.isNaN(offsetMetres)) {
                return Optional.of(id)
                        .filter(network.junctions()::has)
                        .map(known -> Location.atVertex(network.junctions().indexOf(known)));
            }
            return Optional.of(id)
                    .filter(network::hasRoad)
                    .map(known -> Location.onRoad(network.indexOf(known), (int) Units.millimetres(offsetMetres)))
                    .filter(network::contains)
                    .map(network::normalised);
        }
    }

    /** @param shared gives one instance for equal texts, since most ids come many times */
    static TraceEvent of(int fileLine, Map<String, String> values, UnaryOperator<String> shared) {
        ToDoubleFunction<String> number = key -> {
            String text = values.getOrDefault(key, "");
            if (!text.isEmpty() && !Double.isFinite(Text.number(text))) {
                throw fault(fileLine, key + " must be a number, not \"" + text + "\"");
            }
            return text.isEmpty() ? Double.NaN : Text.number(text);
        };
        UnaryOperator<String> text = key -> shared.apply(values.getOrDefault(key, ""));
        if (text.apply("id").isEmpty()) {
            throw fault(fileLine, "an event needs an id");
        }
        boolean isInDegrees = values.containsKey("lat") || values.containsKey("lon");
        Point given = new Point(
                number.applyAsDouble(isInDegrees ? "lon" : "x"), number.applyAsDouble(isInDegrees ? "lat" : "y"));
        if (Double.isNaN(given.x()) != Double.isNaN(given.y())
                || (isInDegrees && !Projection.isPosition(given.x(), given.y()))) {
            throw fault(fileLine, "a position needs both x and y, or both lat and lon in degrees");
        }
        Spot spot = values.containsKey("vertex")
                ? new Spot(text.apply("vertex"), Double.NaN)
                : values.containsKey("road") && values.containsKey("offset")
                        ? new Spot(text.apply("road"), number.applyAsDouble("offset"))
                        : null;
        Map<String, String> others = new LinkedHashMap<>(values);
        others.keySet().removeAll(KNOWN_KEYS);
        double rule = Text.number(values.getOrDefault("rule", ""));
        return new TraceEvent(
                fileLine,
                Type.of(values.getOrDefault("type", "")),
                text.apply("id"),
                text.apply("pId"),
                Double.isNaN(given.x()) ? null : given,
                isInDegrees,
                spot,
                number.applyAsDouble("g"),
                number.applyAsDouble("h"),
                number.applyAsDouble("f"),
                (int) Text.number(values.getOrDefault("line", "")),
                rule >= 1 && rule <= PruningRule.MAX_NUMBER ? (int) rule : Tracer.NONE,
                others.isEmpty() ? Map.of() : others);
    }

    /** What its path costs: g, or else f. */
    double amount() {
        return Double.isNaN(g) ? f : g;
    }

    /** The estimate of what is left: h, or else f less g; 0 if it has neither. */
    double estimate() {
        double left = Double.isNaN(h) ? f - g : h;
        return Double.isNaN(left) ? 0 : left;
    }

    InputException fault(String cause) {
        return fault(fileLine, cause);
    }

    static InputException fault(int fileLine, String cause) {
        return new InputException("line " + fileLine + ": " + cause);
    }
}
