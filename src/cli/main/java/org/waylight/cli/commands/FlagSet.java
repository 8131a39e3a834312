package org.waylight.cli.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.cli.parts.Flag;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Text;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Offers {@link Flag}s on a command, and puts those that the user gave into a batch request. */
final class FlagSet {
    private final Map<Flag, OptionSpec> options = new LinkedHashMap<>();

    void addTo(CommandSpec command, List<Flag> flags) {
        flags.forEach(flag -> options.put(flag, optionFor(flag)));
        options.values().forEach(command::addOption);
    }

    /** A place that is given as two numbers is read as latitude and longitude on Earth, and else as x and y. */
    void putInto(ObjectNode request, boolean onEarth) {
        options.forEach((flag, option) -> {
            if (option.getValue() != null) {
                List<String> keys = flag.keys();
                ObjectNode parent = request;
                for (String key : keys.subList(0, keys.size() - 1)) {
                    parent = parent.withObjectProperty(key);
                }
                parent.set(keys.get(keys.size() - 1), jsonOf(flag.value(), option, onEarth));
            }
        });
    }

    /** The types make picocli refuse a value of the wrong kind as a bad flag, before any map is read. */
    private static OptionSpec optionFor(Flag flag) {
        OptionSpec.Builder option = OptionSpec.builder(flag.name())
                .paramLabel(flag.label())
                .description(flag.description().replace("%", "%%"))
                .hidden(flag.description().isEmpty());
        OptionSpec.Builder typed =
                switch (flag.value()) {
                    case NONE -> option.type(Boolean.class);
                    case TEXT, PLACE -> option.type(String.class);
                    case NUMBER -> option.type(Double.class);
                    case WHOLE_NUMBER -> option.type(Integer.class);
                    case WORDS -> option.type(String[].class).splitRegex(",");
                    case WHOLE_NUMBERS -> option.type(int[].class).splitRegex(",");
                    case TEXTS, PLACES -> option.type(String[].class);
                    case NAMED_NUMBERS -> option.type(Map.class).auxiliaryTypes(String.class, Double.class);
                    case NAMED_TEXTS -> option.type(Map.class).auxiliaryTypes(String.class, String.class);
                };
        return typed.build();
    }

    private static JsonNode jsonOf(Flag.Value value, OptionSpec option, boolean onEarth) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        return switch (value) {
            case NONE -> nodes.booleanNode(option.<Boolean>getValue());
            case TEXT -> nodes.textNode(option.getValue());
            case NUMBER -> nodes.numberNode(option.<Double>getValue());
            case WHOLE_NUMBER -> nodes.numberNode(option.<Integer>getValue());
            case PLACE -> place(option.getValue(), onEarth);
            case WORDS, TEXTS -> listOf(Stream.of(option.<String[]>getValue()).map(nodes::textNode));
            case WHOLE_NUMBERS -> listOf(IntStream.of(option.<int[]>getValue()).mapToObj(nodes::numberNode));
            case PLACES -> listOf(Stream.of(option.<String[]>getValue()).map(text -> place(text, onEarth)));
            case NAMED_NUMBERS -> objectOf(option.<Map<String, Double>>getValue(), nodes::numberNode);
            case NAMED_TEXTS -> objectOf(option.<Map<String, String>>getValue(), nodes::textNode);
        };
    }

    private static JsonNode listOf(Stream<JsonNode> items) {
        return JsonNodeFactory.instance.arrayNode().addAll(items.toList());
    }

    private static <V> JsonNode objectOf(Map<String, V> values, Function<V, JsonNode> toJson) {
        ObjectNode object = Json.object();
        values.forEach((name, value) -> object.set(name, toJson.apply(value)));
        return object;
    }

    /** Reads two coordinates, or ROAD@OFFSET. Any other text is a vertex's id. */
    private static JsonNode place(String text, boolean onEarth) {
        double[] pair =
                Arrays.stream(text.split(",", -1)).mapToDouble(Text::number).toArray();
        if (pair.length == 2 && Double.isFinite(pair[0] + pair[1])) {
            return Json.object().put(onEarth ? "lat" : "x", pair[0]).put(onEarth ? "lon" : "y", pair[1]);
        }
        int at = text.lastIndexOf('@');
        double offset = Text.number(text.substring(at + 1));
        return at > 0 && Double.isFinite(offset)
                ? Json.object().put("road", text.substring(0, at)).put("offset", offset)
                : Json.object().put("vertex", text);
    }
}
