package org.waylight.formats.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Units;

/** The one JSON parser and writer. */
public final class Json {
    /** Made on first use, which takes a quarter of a second that a file of another kind need not wait. */
    private static final class Lazily {
        static final ObjectMapper MAPPER = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    private Json() {}

    public static JsonNode parse(String text) {
        try {
            return Lazily.MAPPER.readTree(text);
        } catch (JsonProcessingException bad) {
            throw new InputException(describe(bad), bad);
        }
    }

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static void write(JsonNode value, OutputStream bytes) throws IOException {
        Lazily.MAPPER.writer().without(JsonGenerator.Feature.AUTO_CLOSE_TARGET).writeValue(bytes, value);
        bytes.write('\n');
    }

    /** A number without a needless ".0" or an exponent. */
    public static JsonNode number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return LongNode.valueOf((long) value);
        }
        return DecimalNode.valueOf(BigDecimal.valueOf(value));
    }

    public static JsonNode metres(long millimetres) {
        return number(Units.metres(millimetres));
    }

    /** A time, rounded to a millisecond. */
    public static JsonNode seconds(double seconds) {
        return thousandths(seconds);
    }

    /** A number, rounded to three decimals. */
    public static JsonNode thousandths(double value) {
        return number(Math.round(value * 1000) / 1000.0);
    }

    public static ArrayNode metres(long[] millimetres) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        Arrays.stream(millimetres).mapToObj(Json::metres).forEach(list::add);
        return list;
    }

    /** A point as files hold it: longitude and latitude rounded to about a millimetre, or x and y as they are. */
    public static Point inFile(Projection projection, Point point) {
        Point at = projection.unproject(point);
        return projection.onEarth() ? new Point(Math.round(at.x() * 1e8) / 1e8, Math.round(at.y() * 1e8) / 1e8) : at;
    }

    /** The list {@code [x, y]} of a point, {@link #inFile as files hold it}. */
    public static ArrayNode position(Projection projection, Point point) {
        Point at = inFile(projection, point);
        return JsonNodeFactory.instance.arrayNode().add(number(at.x())).add(number(at.y()));
    }

    /** A point as a request gives it. */
    public static ObjectNode place(Projection projection, Point point) {
        ArrayNode position = position(projection, point);
        ObjectNode place = object().set(projection.onEarth() ? "lon" : "x", position.get(0));
        return place.set(projection.onEarth() ? "lat" : "y", position.get(1));
    }

    public static String describe(JsonProcessingException bad) {
        JsonLocation at = bad.getLocation();
        String place = at == null || at.getLineNr() < 1
                ? ""
                : (at.getLineNr() == 1 ? " at" : " at line " + at.getLineNr() + ",") + " column " + at.getColumnNr();
        String cause = String.valueOf(bad.getOriginalMessage());
        if (bad instanceof JsonEOFException || cause.contains("end-of-input")) {
            return "the JSON is cut short" + place;
        }
        // What follows a colon or a bracket is advice for programmers.
        return "the JSON is broken" + place + ": " + cause.replaceFirst("(?s)(: | \\().*", "");
    }
}
