package org.waylight.formats.traces;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.engine.search.Search;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Reads a trace file, in JSON, JSON Lines or YAML. Posthoc's views are programs, so they are skipped and never run.
 *
 * <p>JSON that stops in the middle gives the events before that point, since the file may still be being written.
 */
final class TraceReader {
    private static final Set<String> EVENT_KEYS = Set.of("events", "eventList");

    /** What a trace may say of itself, beside its list of events or in its first event. */
    private static final Set<String> HEADER_KEYS = Set.of("code", "checks", "citation", "quantity");

    final List<TraceEvent> events = new ArrayList<>();

    /** The values of the {@link #HEADER_KEYS} that it has. A single value is a list of one. */
    final Map<String, List<String>> header = new HashMap<>();

    /** Whether it stops in the middle of its JSON. */
    boolean isCutShort;

    private final Map<String, String> texts = new HashMap<>();

    TraceReader(String text) throws IOException {
        String content = text.stripLeading();
        if (content.startsWith("{") || content.startsWith("[")) {
            readJson(text);
        } else {
            readYaml(text);
        }
    }

    /** Reads a list of events, one object that has such a list, or a series of objects that are events themselves. */
    private void readJson(String text) throws IOException {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            while (parser.nextToken() != null) {
                if (parser.currentToken() == JsonToken.START_ARRAY) {
                    readEvents(parser);
                } else {
                    readObject(parser, true);
                }
            }
        } catch (JsonProcessingException broken) {
            JsonLocation at = broken.getLocation();
            // Whatever is wrong on a last line that has no end yet, the rest of that line may mend it.
            boolean isAtEnd = String.valueOf(broken.getOriginalMessage()).contains("end-of-input")
                    || (at != null && at.getCharOffset() >= text.length() - 1L && !text.endsWith("\n"));
            if (!isAtEnd || events.isEmpty()) {
                throw broken;
            }
            isCutShort = true;
        }
    }

    private void readEvents(JsonParser parser) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            readObject(parser, false);
        }
    }

    private void readObject(JsonParser parser, boolean isOutermost) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw TraceEvent.fault(line, "an event must be an object in { }");
        }
        Search.stopIfCancelled();
        Map<String, String> values = new LinkedHashMap<>();
        boolean holdsEvents = false;
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            JsonToken token = parser.nextToken();
            if (token == JsonToken.START_ARRAY && isOutermost && EVENT_KEYS.contains(key)) {
                holdsEvents = true;
                readEvents(parser);
            } else if (token == JsonToken.START_ARRAY
                    && HEADER_KEYS.contains(key)
                    && (events.isEmpty() || holdsEvents)) {
                List<String> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(parser.getText());
                    parser.skipChildren();
                }
                header.put(key, items);
            } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                values.put(key, parser.getText());
            }
            parser.skipChildren();
        }
        take(line, values, !holdsEvents && !(isOutermost && values.containsKey("version")));
    }

    /** The YAML is composed into nodes but never constructed, so no tag in it can create an object. */
    private void readYaml(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        try {
            Node root = new Yaml(options).compose(new StringReader(text));
            take(1, scalarsOf(root), false);
            for (NodeTuple entry : entriesOf(root)) {
                if (entry.getKeyNode() instanceof ScalarNode key && entry.getValueNode() instanceof SequenceNode list) {
                    readYamlList(key.getValue(), list.getValue());
                }
            }
        } catch (YAMLException bad) {
            throw new InputException(
                    bad instanceof MarkedYAMLException marked && marked.getProblemMark() != null
                            ? "line " + (marked.getProblemMark().getLine() + 1) + ": the YAML is broken: "
                                    + marked.getProblem()
                            : "the YAML is broken",
                    bad);
        }
    }

    private void readYamlList(String key, List<Node> items) {
        if (EVENT_KEYS.contains(key)) {
            items.forEach(event -> take(event.getStartMark().getLine() + 1, scalarsOf(event), true));
        } else if (HEADER_KEYS.contains(key)) {
            header.put(
                    key,
                    items.stream()
                            .map(item -> item instanceof ScalarNode text ? text.getValue() : "")
                            .toList());
        }
    }

    private static Map<String, String> scalarsOf(@Nullable Node node) {
        Map<String, String> values = new LinkedHashMap<>();
        for (NodeTuple entry : entriesOf(node)) {
            if (entry.getKeyNode() instanceof ScalarNode key
                    && entry.getValueNode() instanceof ScalarNode value
                    && !value.getValue().matches("null|~")) {
                values.put(key.getValue(), value.getValue());
            }
        }
        return values;
    }

    private static List<NodeTuple> entriesOf(@Nullable Node node) {
        return node instanceof MappingNode mapping ? mapping.getValue() : List.of();
    }

    private void take(int line, Map<String, String> values, boolean isEvent) {
        if (!isEvent || events.isEmpty()) {
            Stream.of("citation", "quantity")
                    .filter(values::containsKey)
                    .forEach(key -> header.put(key, List.of(values.get(key))));
        }
        if (isEvent) {
            events.add(TraceEvent.of(line, values, text -> texts.computeIfAbsent(text, same -> same)));
        }
    }
}
