package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.report.ImportLog;

/** The true positions are those that GDAL 3.6 gives. */
class CrsTest extends FileCase {
    private static final String DEGREE = "PRIMEM['Greenwich',0.0],UNIT['Degree',0.0174532925199433]]";
    private static final String BESSEL = "SPHEROID['Bessel_1841',6377397.155,299.1528128]],";
    private static final String BRITAIN = "PROJCS['British_National_Grid',GEOGCS['GCS_OSGB_1936',DATUM['D_OSGB_1936',"
            + "SPHEROID['Airy_1830',6377563.396,299.3249646]]," + DEGREE + ",PROJECTION['Transverse_Mercator']"
            + parameters("False_Easting 400000 False_Northing -100000 Central_Meridian -2 Scale_Factor 0.9996012717 "
                    + "Latitude_Of_Origin 49");

    private static String parameters(String namesAndValues) {
        return namesAndValues.replaceAll("(\\w+) (\\S+) ?", ",PARAMETER['$1',$2]") + ",UNIT['Meter',1.0]]";
    }

    private static Crs prj(String text) {
        return Crs.ofWellKnownText(text.replace('\'', '"'));
    }

    private static double metresOff(Crs crs, double x, double y, double longitude, double latitude) {
        return crs.toMap(Projection.centredOn(longitude, latitude), new Point(x, y))
                .distanceTo(new Point(0, 0));
    }

    private static List<String> warningsOf(Crs crs, double x, double y) {
        ImportLog log = new ImportLog();
        crs.reportDatum(List.of(new Point(x, y)), log);
        return log.report("", FileRole.ROADS).warnings();
    }

    @Test
    void esrisNamesGetTheirDatumShift() {
        assertThat(metresOff(prj(BRITAIN), 406888.61, 286901.88, -1.9, 52.48)).isLessThan(1);
        assertThat(prj(BRITAIN).name()).isEqualTo("British_National_Grid (EPSG:27700)");
        assertThat(metresOff(
                        prj("GEOGCS['GCS_Tokyo',DATUM['D_Tokyo'," + BESSEL + DEGREE),
                        135.5028297,
                        34.6967566,
                        135.5,
                        34.7))
                .isLessThan(3);
    }

    @Test
    void theFilesOwnNumbersWinOverItsName() {
        Point moved = new Point(406888.61, 286901.88);
        assertThat(metresOff(prj(BRITAIN.replace("400000", "0")), moved.x() - 400_000, moved.y(), -1.9, 52.48))
                .isLessThan(1);
    }

    @Test
    void krovaksTurnedAxesAndTheMeridianOfParisAreUnderstood() {
        String krovak = "PROJCS['Own',GEOGCS['GCS_S_JTSK',DATUM['D_S_JTSK'," + BESSEL + DEGREE + ",PROJECTION['Krovak']"
                + parameters("False_Easting 0 False_Northing 0 Pseudo_Standard_Parallel_1 78.5 Scale_Factor 0.9999 "
                        + "Azimuth 30.28813975277778 "
                        + "Longitude_Of_Center 24.83333333333333 Latitude_Of_Center 49.5 X_Scale -1 "
                        + "Y_Scale 1 XY_Plane_Rotation 90");
        assertThat(metresOff(prj(krovak), -598682.81, -1160149.65, 16.6, 49.2)).isLessThan(3);
        String paris = "PROJCS['Own',GEOGCS['GCS_NTF_Paris',DATUM['D_NTF',SPHEROID['Clarke_1880_IGN',6378249.2,"
                + "293.466021293627]],"
                + "PRIMEM['Paris',2.33722917],UNIT['Grad',0.0157079632679489]],"
                + "PROJECTION['Lambert_Conformal_Conic']"
                + parameters("False_Easting 600000 False_Northing 2200000 Central_Meridian 0 "
                        + "Standard_Parallel_1 52 Scale_Factor 0.99987742 Latitude_Of_Origin 52");
        assertThat(metresOff(prj(paris), 793961.17, 2087484.93, 4.83, 45.76)).isLessThan(3);
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:27700, 406888.61, 286901.88, -1.9, 52.48",
        "EPSG:3006, 674647.88, 6580824.58, 18.07, 59.33",
        "EPSG:5513, 1160149.65, 598682.81, 16.6, 49.2",
        "EPSG:2048, 53633.70, 3754939.20, 18.42, -33.92",
        "EPSG:23030, 440724.75, 4474817.43, -3.7, 40.42",
        "ESRI:102718, 1011978.08, 194321.17, -73.9, 40.7",
        "urn:ogc:def:crs:ESRI::102718, 1011978.08, 194321.17, -73.9, 40.7",
        "EPSG:102718, 1011978.08, 194321.17, -73.9, 40.7",
        "ESRI:102100, 890555.93, 6446275.84, 8, 50"
    })
    void codesOfBothAuthoritiesLandInPlaceWithNoWarning(
            String code, double x, double y, double longitude, double latitude) {
        assertThat(metresOff(Crs.named(code), x, y, longitude, latitude)).isLessThan(3);
        assertThat(warningsOf(Crs.named(code), x, y)).isEmpty();
    }

    @Test
    void aDatumWithNoKnownShiftIsSaidUnlessTheFileGivesOne() {
        String unknown = BRITAIN.replace("OSGB_1936", "Atlantis").replace("British", "Own");
        assertThat(warningsOf(prj(unknown), 406888.61, 286901.88))
                .singleElement()
                .asString()
                .contains("\"Atlantis\"", "hundreds of metres");
        Crs given = prj(unknown.replace(
                "299.3249646]", "299.3249646],TOWGS84[446.448,-125.157,542.06,0.15,0.247,0.842,-20.489]"));
        assertThat(metresOff(given, 406888.61, 286901.88, -1.9, 52.48)).isLessThan(1);
        assertThat(warningsOf(given, 406888.61, 286901.88)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ESRI:999999", "ESRI:54017", "ESRI:54032"})
    void aSystemThatCannotBeTrustedIsRefused(String code) {
        assertThatThrownBy(() -> Crs.named(code))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(code);
    }

    @Test
    void aTableTakesItsSystemFromTheSridOfItsGeometries() {
        String roads = write("a.osm", osm("1 2 3 4 5 highway=path"));
        String point = "890555.93, 6446275.84".replace(",", "");
        OpenedMap opened = open(roads, "pois", write("p.csv", "name,geom\nA,SRID=3857;POINT(" + point + ")\n"));
        assertThat(opened.map().pois().point(0).distanceTo(at(opened, 0, 0))).isLessThan(0.1);
        assertThatThrownBy(() -> open(
                        roads, "pois", write("q.csv", "geom\nSRID=3857;POINT(" + point + ")\nSRID=4326;POINT(8 50)\n")))
                .hasMessageContaining("SRID 3857 and 4326");
    }
}
