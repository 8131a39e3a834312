package org.waylight.formats.online;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.formats.io.Text;

/**
 * Something on the Earth whose surroundings can be downloaded: most often a town, but also a district, an address or
 * typed coordinates.
 *
 * @param kind a word for it, such as "city" or "suburb"
 * @param region the rest of its address, which tells it from others of its name
 * @param centre its longitude in x and its latitude in y
 * @param extent the box round it; empty if it is only a point
 */
public record Town(String name, String kind, String region, Point centre, Optional<Area> extent) {
    /** The side of the square that is taken where the whole is unsuitable: an hour's walk. */
    public static final double USUAL_KM_ACROSS = 4;

    /** A building or a short street has too few roads in its own box to search on. */
    private static final double LEAST_USEFUL_KM_ACROSS = 0.5;

    private static final String TYPED = "coordinates";

    /**
     * Reads "south, west, north, east" as an area and "latitude, longitude" as a point. It is empty for a name or a
     * postcode. Other lists of numbers are refused, so that a slip in typing them is not sent off as a name.
     */
    public static Optional<Town> ofCoordinates(String text) {
        double[] numbers = numbersIn(text);
        boolean allNumbers = Arrays.stream(numbers).allMatch(Double::isFinite);
        if (allNumbers && numbers.length == 2) {
            if (!Projection.isPosition(numbers[1], numbers[0])) {
                throw new InputException("\"" + text + "\" is not a latitude and a longitude in degrees");
            }
            return Optional.of(at(new Point(numbers[1], numbers[0]), Optional.empty()));
        }
        boolean isMeantAsNumbers =
                Arrays.stream(numbers).filter(Double::isFinite).count() >= 3
                        || text.matches("[^\\p{L}]*[.,][^\\p{L}]*");
        return isMeantAsNumbers ? Optional.of(of(Overpass.area(text))) : Optional.empty();
    }

    /** An area that has no name but its position. */
    public static Town of(Area area) {
        return at(area.centre(), Optional.of(area));
    }

    static double[] numbersIn(String text) {
        return Arrays.stream(text.split(",", -1)).mapToDouble(Text::number).toArray();
    }

    private static Town at(Point centre, Optional<Area> extent) {
        String name = String.format(Locale.ROOT, "Area at %.4f, %.4f", centre.y(), centre.x());
        return new Town(name, TYPED, "", centre, extent);
    }

    /** Its extent, if one download can hold that. */
    public Optional<Area> whole() {
        return extent.filter(Overpass::allows);
    }

    /** Whether the whole of it is the area to take unless the user says otherwise. */
    public boolean isBestWhole() {
        return whole().filter(area -> kind.equals(TYPED) || area.kmAcross() >= LEAST_USEFUL_KM_ACROSS)
                .isPresent();
    }

    public String fullName() {
        return region.isEmpty() ? name : name + ", " + region;
    }

    /** As in "13 km²", or "a point". */
    public String sizeInWords() {
        return extent.map(Area::sizeInWords).orElse("a point");
    }
}
