package org.waylight.formats.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;

/** Parses and writes JSON, and spells numbers and points the same way in every file and reply. */
public final class Json {
    /** Holds the mapper until its first use. Making it takes a quarter of a second, which other formats are spared. */
    private static final class Holder {
        static final ObjectMapper MAPPER = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    private Json() {}

    public static JsonNode parse(String text) {
        try {
            return Holder.MAPPER.readTree(text);
        } catch (JsonProcessingException bad) {
            throw new InputException(describe(bad), bad);
        }
    }

    /** Parses values that follow one another with only white space between them. */
    public static List<JsonNode> parseAll(String text) {
        List<JsonNode> values = new ArrayList<>();
        ObjectReader reader = Holder.MAPPER.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
        try (JsonParser parser = reader.createParser(text)) {
            while (parser.nextToken() != null) {
                values.add(reader.readTree(parser));
            }
        } catch (IOException bad) {
            throw new InputException(InputFile.describe(bad), bad);
        }
        return values;
    }

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static void write(JsonNode value, OutputStream bytes) throws IOException {
        Holder.MAPPER.writer().without(JsonGenerator.Feature.AUTO_CLOSE_TARGET).writeValue(bytes, value);
        bytes.write('\n');
    }

    /** A number that is written without an exponent, and without ".0" if it is whole. */
    public static JsonNode number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return LongNode.valueOf((long) value);
        }
        return DecimalNode.valueOf(BigDecimal.valueOf(value));
    }

    public static JsonNode metres(long millimetres) {
        // A reply may hold thousands of these, and printing a double is slow.
        return millimetres % 1000 == 0
                ? LongNode.valueOf(millimetres / 1000)
                : DecimalNode.valueOf(BigDecimal.valueOf(millimetres, 3).stripTrailingZeros());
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

    /** A point as an object with "lon" and "lat", or with "x" and "y" on a plane. */
    public static ObjectNode place(Projection projection, Point point) {
        ArrayNode position = position(projection, point);
        ObjectNode place = object().set(projection.onEarth() ? "lon" : "x", position.get(0));
        return place.set(projection.onEarth() ? "lat" : "y", position.get(1));
    }

    /** Where and why the JSON is broken, in words for the user. */
    public static String describe(JsonProcessingException bad) {
        JsonLocation at = bad.getLocation();
        String place = at == null || at.getLineNr() < 1
                ? ""
                : (at.getLineNr() == 1 ? " at" : " at line " + at.getLineNr() + ",") + " column " + at.getColumnNr();
        String cause = String.valueOf(bad.getOriginalMessage());
        if (bad instanceof JsonEOFException || cause.contains("end-of-input")) {
            return "the JSON is cut short" + place;
        }
        // Jackson goes on, after a colon or a bracket, with advice that only a programmer could follow.
        return "the JSON is broken" + place + ": " + cause.replaceFirst("(?s)(: | \\().*", "");
    }
}
