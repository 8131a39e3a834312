package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.map.Network;

/** Views and curves, in a GeoPackage on a plane. */
class GeoPackageViewsTest extends FileCase {
    /** A straight of 100 m, and then a half circle of radius 50 m. The points have heights, as ISO writes them. */
    private static byte[] compoundCurve() {
        ByteBuffer bytes = ByteBuffer.allocate(155)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {'G', 'P', 0, 1})
                .putInt(-1);
        bytes.put((byte) 1).putInt(1009).putInt(2).put((byte) 1).putInt(1002).putInt(2);
        DoubleStream.of(0, 0, 7, 100, 0, 7).forEach(bytes::putDouble);
        bytes.put((byte) 1).putInt(1008).putInt(3);
        DoubleStream.of(100, 0, 7, 150, -50, 7, 100, -100, 7).forEach(bytes::putDouble);
        return bytes.array();
    }

    private String withView(String select) throws SQLException {
        Path file = folder.resolve("a.gpkg");
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = database.createStatement()) {
            statement.executeUpdate(
                    """
                    CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
                    INSERT INTO gpkg_spatial_ref_sys VALUES (-1, 'NONE', -1, 'undefined');
                    CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
                    INSERT INTO gpkg_geometry_columns VALUES ('open', 'geom', 'COMPOUNDCURVE', -1);
                    CREATE TABLE streets (name, geom);
                    INSERT INTO streets VALUES ('Bend', x'%1$s'), ('Shut', x'%1$s');
                    CREATE VIEW open AS %2$s;"""
                            .formatted(HexFormat.of().formatHex(compoundCurve()), select));
        }
        return file.toString();
    }

    @Test
    void aViewOfCurvesBecomesRoadsOfTheirTrueLength() throws SQLException {
        OpenedMap opened = open(withView("SELECT * FROM streets WHERE name = 'Bend'"));
        Network network = opened.map().network();
        assertThat(network.roadCount()).isEqualTo(1);
        assertThat(metres(opened)).isCloseTo(100 + 50 * Math.PI, within(0.02));
        assertThat(network.shapes().distanceSquared(0, 150, -50)).isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT name, geom FROM n, "
                        + "streets WHERE i < 0|does not seem to end",
                "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i, NULL AS geom FROM n"
                        + "|more rows than",
                "SELECT name, ST_Buffer(geom, 1) AS geom FROM streets|ogr2ogr"
            })
    void aViewThatCannotBeRunIsRefused(String select, String cause) throws SQLException {
        String file = withView(select);
        assertThatThrownBy(() -> open(file)).hasMessageContaining(cause);
    }
}
