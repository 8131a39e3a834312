package org.waylight.formats.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;

/** A JSON object read key by key. A value of the wrong type is an error that names the key; null counts as absent. */
public final class Fields {
    private final JsonNode object;
    private final boolean numbersMayBeText;
    private final Set<String> asked = new HashSet<>();

    public Fields(JsonNode object) {
        this(object, false);
    }

    private Fields(JsonNode object, boolean numbersMayBeText) {
        if (!object.isObject()) {
            throw new InputException("expected an object in { }, not " + shown(object));
        }
        this.object = object;
        this.numbersMayBeText = numbersMayBeText;
    }

    /** For an object made of command-line flags, whose numbers are still text. */
    public static Fields ofFlags(ObjectNode flags) {
        return new Fields(flags, true);
    }

    /** Whether the key has a value. Asking marks the key as used. */
    public boolean has(String key) {
        asked.add(key);
        return object.hasNonNull(key);
    }

    public JsonNode value(String key) {
        if (!has(key)) {
            throw new InputException("\"" + key + "\" is missing");
        }
        return object.get(key);
    }

    /** A string. A number is accepted and taken as its digits, since ids are often written as numbers. */
    public String text(String key) {
        return typed(key, value -> value.isTextual() || value.isNumber(), "a string")
                .asText();
    }

    public String text(String key, String preset) {
        return has(key) ? text(key) : preset;
    }

    public double number(String key) {
        return typed(key, Fields::isFinite, "a number").asDouble();
    }

    public double number(String key, double preset) {
        return has(key) ? number(key) : preset;
    }

    public int whole(String key) {
        return typed(key, value -> value.canConvertToExactIntegral() && value.canConvertToInt(), "a whole number")
                .asInt();
    }

    public int whole(String key, int preset) {
        return has(key) ? whole(key) : preset;
    }

    /** The value of a key that may be absent, as in {@code optional("name", fields::text)}. */
    public <T> Optional<T> optional(String key, Function<String, T> reader) {
        return has(key) ? Optional.of(reader.apply(key)) : Optional.empty();
    }

    public OptionalDouble optionalNumber(String key) {
        return has(key) ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
    }

    public <E extends Enum<E>> Optional<E> optionalChoice(String key, Class<E> type) {
        return optional(key, present -> choice(present, type));
    }

    public Path path(String key) {
        return InputFile.pathOf(text(key));
    }

    public boolean flag(String key, boolean preset) {
        return has(key) ? typed(key, JsonNode::isBoolean, "true or false").asBoolean() : preset;
    }

    /** An enum constant, which is written in lower case. */
    public <E extends Enum<E>> E choice(String key, Class<E> type) {
        return Words.parse(key, text(key), type);
    }

    /** Hands a nested object to a reader. An error in it is given the key. */
    public <T> T object(String key, Function<Fields, T> reader) {
        JsonNode value = value(key);
        try {
            return reader.apply(new Fields(value, numbersMayBeText));
        } catch (InputException bad) {
            throw bad.in(key);
        }
    }

    /** The items of a list; none if the key is absent. An error in an item is given its index and its id. */
    public <T> List<T> list(String key, Function<JsonNode, T> reader) {
        List<T> items = new ArrayList<>();
        if (has(key)) {
            for (JsonNode item : typed(key, JsonNode::isArray, "a list in [ ]")) {
                try {
                    items.add(reader.apply(item));
                } catch (InputException bad) {
                    throw bad.in(key + "[" + items.size() + "]"
                            + (item.has("id") ? " (" + shown(item.get("id")) + ")" : ""));
                }
            }
        }
        return items;
    }

    public List<String> texts(String key) {
        return list(key, item -> {
            if (!item.isTextual()) {
                throw new InputException("expected a string, not " + shown(item));
            }
            return item.asText();
        });
    }

    /** The first {@code count} numbers of a list. Any further items, such as a height, are ignored. */
    public static double[] numbers(JsonNode list, int count) {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            if (!list.isArray() || !isFinite(list.path(i))) {
                throw new InputException("expected a list of " + count + " numbers, not " + shown(list));
            }
            numbers[i] = list.get(i).asDouble();
        }
        return numbers;
    }

    /** A list that begins with x and y. */
    public static Point point(JsonNode list) {
        double[] xy = numbers(list, 2);
        return new Point(xy[0], xy[1]);
    }

    /** A copy of this object in which the keys of another replace its own. */
    public Fields overriddenBy(Fields changes) {
        return new Fields(object.<ObjectNode>deepCopy().setAll((ObjectNode) changes.object));
    }

    public List<String> keys() {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }

    /** The keys that no method has been asked for, which are most likely misspelt. */
    public List<String> unusedKeys() {
        return keys().stream().filter(key -> !asked.contains(key)).toList();
    }

    private JsonNode typed(String key, Predicate<JsonNode> fits, String type) {
        JsonNode value = value(key);
        if (numbersMayBeText && !fits.test(value) && Double.isFinite(Text.number(value.asText()))) {
            value = Json.number(Text.number(value.asText()));
        }
        if (!fits.test(value)) {
            throw new InputException(key + " must be " + type + ", not " + shown(value));
        }
        return value;
    }

    private static boolean isFinite(JsonNode value) {
        return value.isNumber() && Double.isFinite(value.asDouble());
    }

    private static String shown(JsonNode value) {
        String text = value.isMissingNode() ? "nothing" : value.toString();
        return text.length() <= 40 ? text : text.substring(0, 40) + "…";
    }
}
