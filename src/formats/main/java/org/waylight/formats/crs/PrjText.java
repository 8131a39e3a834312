package org.waylight.formats.crs;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waylight.formats.io.Text;

/** The well-known text of a coordinate system, in ESRI's dialect or OGC's, as a {@code .prj} file holds it. */
final class PrjText {
    private static final Pattern UNQUOTED_NAME = Pattern.compile(
            "\\b(PROJCS|GEOGCS|DATUM|SPHEROID|PRIMEM|UNIT|PROJECTION|PARAMETER)\\[([^\",\\]]+)(?=[,\\]])");
    private static final Pattern LAST_CODE = Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d+)\"?]\\s*]$");
    private static final Pattern TO_WGS84 = Pattern.compile("TOWGS84\\[([^]]*)]");
    /** ESRI writes a vertical system after the horizontal one, with nothing round the two. */
    private static final Pattern VERTICAL = Pattern.compile("(?s),\\s*VERTCS\\[.*");

    private static final Pattern PARIS_IN_DEGREES = Pattern.compile("(PRIMEM\\[\"[^\"]*\",\\s*)(2\\.337\\d*)");

    private final String text;

    PrjText(String given) {
        text = VERTICAL.matcher(UNQUOTED_NAME.matcher(given.strip()).replaceAll("$1[\"$2\""))
                .replaceFirst("");
    }

    String name() {
        return text.replaceFirst("(?s)^[^\"]*\"([^\"]*).*", "$1");
    }

    boolean isWgs84() {
        return text.matches("(?s)GEOGCS\\[\"(GCS_WGS_1984|WGS 84)\".*");
    }

    /** ESRI describes Web Mercator as if it were on the ellipsoid. Taken literally, that is some 20 km off. */
    boolean isWebMercator() {
        return text.contains("Web_Mercator")
                || text.contains("Pseudo-Mercator")
                || text.contains("Mercator_Auxiliary_Sphere");
    }

    /** The EPSG code that the text gives, or else the one that its name stands for. */
    Optional<String> epsgCode() {
        return LAST_CODE
                .matcher(text)
                .results()
                .findFirst()
                .map(found -> found.group(1))
                .or(() -> CrsTables.systemCode(name()));
    }

    /** The datum shift that the text gives. */
    Optional<double[]> toWgs84() {
        return TO_WGS84.matcher(text).results().findFirst().map(found -> Stream.of(
                        found.group(1).split(",", -1))
                .mapToDouble(Text::number)
                .toArray());
    }

    /** The text with those habits of ESRI's mended that GeoTools would misread. */
    String forGeoTools() {
        String mended = text;
        if (text.matches("(?is).*UNIT\\[\"(grad|gon).*")) {
            // The meridian of Paris is written in degrees, though the unit of angles is the grad.
            mended = PARIS_IN_DEGREES
                    .matcher(mended)
                    .replaceFirst(found -> found.group(1) + Double.parseDouble(found.group(2)) / 0.9);
        }
        if (text.matches("(?s).*(Transverse_Mercator_South_Orientated|\"Scale_Factor\",\\s*-1\\b).*")
                && !text.contains("AXIS[")) {
            // South Africa's systems count westward and southward.
            mended = mended.replace("_South_Orientated", "")
                    .replaceFirst("(\"Scale_Factor\",\\s*)-", "$1")
                    .replaceFirst("]$", ",AXIS[\"Y\",WEST],AXIS[\"X\",SOUTH]]");
        }
        if (text.contains("PROJECTION[\"Krovak\"]")) {
            // GeoTools' axes are those that ESRI gets by mirroring and turning the original ones.
            boolean isTurned = text.matches("(?s).*\"XY_Plane_Rotation\",\\s*90.*");
            mended = mended.replaceAll(",\\s*PARAMETER\\[\"(X_Scale|Y_Scale|XY_Plane_Rotation)\"[^]]*]", "");
            if (!isTurned && text.contains("XY_Plane_Rotation")) {
                mended = mended.replaceFirst("]$", ",AXIS[\"X\",SOUTH],AXIS[\"Y\",WEST]]");
            }
        }
        return mended;
    }
}
