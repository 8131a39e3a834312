package org.waylight.formats.online;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Text;

/** Reads the reply to a Nominatim search in the format {@code jsonv2}, or in the older {@code json}. */
final class NominatimJson {
    private NominatimJson() {}

    /** The matches in the server's order, without repeats, and without those too near a pole to be drawn. */
    static List<Town> read(byte[] body) {
        String text = Text.decode(body, warning -> {}).strip();
        if (text.startsWith("<")) {
            throw new InputException(
                    "it is a web page; the address may be wrong, or the network may want you to sign in");
        }
        JsonNode root = Json.parse(text);
        if (!root.isArray()) {
            JsonNode error = root.path("error");
            throw new InputException(
                    error.isMissingNode()
                            ? "it is not a list of places; the address may not be that of a Nominatim server"
                            : Text.tidied(error.path("message").asText(error.asText())));
        }
        List<Town> towns = new ArrayList<>();
        root.forEach(place -> townOf(place).ifPresent(towns::add));
        if (towns.isEmpty() && !root.isEmpty()) {
            throw new InputException("each place in it lacks \"display_name\", \"lat\" or \"lon\"");
        }
        return towns.stream()
                .filter(town ->
                        Projection.isPosition(town.centre().x(), town.centre().y()))
                .distinct()
                .toList();
    }

    /** Empty for a place that has no address or no position. */
    private static Optional<Town> townOf(JsonNode place) {
        String address = textOf(place, "display_name");
        Point centre = new Point(number(place.path("lon")), number(place.path("lat")));
        if (address.isEmpty() || !Double.isFinite(centre.x() + centre.y())) {
            return Optional.empty();
        }
        String name = textOf(place, "name").isEmpty() ? nameIn(address) : textOf(place, "name");
        String region = (address + ",").startsWith(name + ",")
                ? address.substring(Math.min(address.length(), name.length() + 1))
                        .strip()
                : address;
        String kind = textOf(place, place.hasNonNull("addresstype") ? "addresstype" : "type");
        return Optional.of(new Town(name, kind.replace('_', ' '), region, centre, extentOf(place)));
    }

    /** The first part of an address, with the second too if the first is a house number. */
    private static String nameIn(String address) {
        return address.replaceFirst("^((?:\\d[^,]{0,3},)?[^,]+),.*", "$1");
    }

    /** Nominatim gives a node a box as well, but makes that up from the node's rank, so it is not taken for a size. */
    private static Optional<Area> extentOf(JsonNode place) {
        double[] box = IntStream.range(0, 4)
                .mapToDouble(side -> number(place.path("boundingbox").path(side)))
                .toArray();
        return textOf(place, "osm_type").equals("node") || !(box[0] < box[1] && box[2] < box[3])
                ? Optional.empty()
                : Optional.of(Area.clipped(box[0], box[2], box[1], box[3]));
    }

    private static String textOf(JsonNode place, String key) {
        return Text.tidied(place.path(key).asText("").replaceAll("\\p{Cc}", " "));
    }

    /** Nominatim writes its numbers as strings, and some servers that imitate it do not. */
    private static double number(JsonNode value) {
        return Text.number(value.asText());
    }
}
