package org.waylight.formats.traces;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Reads the events of a trace file, in JSON, JSON Lines or YAML. Posthoc's views are programs, so they are skipped and
 * never run.
 */
final class TraceReader {
    private static final Set<String> EVENT_KEYS = Set.of("events", "eventList");

    /** An event's plain values, and the line on which it begins. */
    record Event(int line, Map<String, String> values) {
        String text(String key) {
            return values.getOrDefault(key, "");
        }

        /** The number under a key; NaN if the key is absent. */
        double number(String key) {
            if (!text(key).isEmpty() && !Double.isFinite(Text.number(text(key)))) {
                throw fault(key + " must be a number, not \"" + text(key) + "\"");
            }
            return Text.number(text(key));
        }

        InputException fault(String cause) {
            return new InputException("line " + line + ": " + cause);
        }
    }

    private TraceReader() {}

    static List<Event> read(String text) throws IOException {
        return text.stripLeading().startsWith("{") ? ofJson(text) : ofYaml(text);
    }

    /** Reads one object that has a list of events, or else a series of objects that are events themselves. */
    private static List<Event> ofJson(String text) throws IOException {
        List<Event> events = new ArrayList<>();
        try (JsonParser parser = new ObjectMapper().createParser(text)) {
            while (parser.nextToken() != null) {
                int before = events.size();
                Event whole = object(parser, events);
                if (events.size() == before && !whole.values.containsKey("version")) {
                    events.add(whole);
                }
            }
        }
        return events;
    }

    /** Reads an object's plain values, and adds the events of any list in it to {@code inner}. */
    private static Event object(JsonParser parser, List<Event> inner) throws IOException {
        Event event = new Event(parser.currentTokenLocation().getLineNr(), new HashMap<>());
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw event.fault("an event must be an object in { }");
        }
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            JsonToken token = parser.nextToken();
            if (token == JsonToken.START_ARRAY && EVENT_KEYS.contains(key)) {
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    inner.add(object(parser, new ArrayList<>()));
                }
            } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                event.values.put(key, parser.getText());
            }
            parser.skipChildren();
        }
        return event;
    }

    /** The YAML is composed into nodes but never constructed, so no tag in it can create an object. */
    private static List<Event> ofYaml(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        try {
            List<NodeTuple> top = new Yaml(options).compose(new StringReader(text)) instanceof MappingNode root
                    ? root.getValue()
                    : List.of();
            return top.stream()
                    .filter(entry -> entry.getKeyNode() instanceof ScalarNode key
                            && EVENT_KEYS.contains(key.getValue())
                            && entry.getValueNode() instanceof SequenceNode)
                    .flatMap(entry -> ((SequenceNode) entry.getValueNode()).getValue().stream())
                    .map(node -> {
                        Event event = new Event(node.getStartMark().getLine() + 1, new HashMap<>());
                        for (NodeTuple entry :
                                node instanceof MappingNode mapping ? mapping.getValue() : List.<NodeTuple>of()) {
                            if (entry.getKeyNode() instanceof ScalarNode key
                                    && entry.getValueNode() instanceof ScalarNode value
                                    && !value.getValue().matches("null|~")) {
                                event.values.put(key.getValue(), value.getValue());
                            }
                        }
                        return event;
                    })
                    .toList();
        } catch (YAMLException bad) {
            throw new InputException(
                    bad instanceof MarkedYAMLException marked && marked.getProblemMark() != null
                            ? "line " + (marked.getProblemMark().getLine() + 1) + ": the YAML is broken: "
                                    + marked.getProblem()
                            : "the YAML is broken",
                    bad);
        }
    }
}
