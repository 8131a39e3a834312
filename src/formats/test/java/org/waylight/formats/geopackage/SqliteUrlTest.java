package org.waylight.formats.geopackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqlite.SQLiteConfig;

class SqliteUrlTest {
    @ParameterizedTest
    @CsvSource({
        "file:///C:/My%20maps/a.gpkg, jdbc:sqlite:file:///C:/My%20maps/a.gpkg",
        "file://gis_server/share/a%3F.gpkg, jdbc:sqlite:file:////gis_server/share/a%3F.gpkg"
    })
    void aHostBecomesPartOfThePath(URI file, String url) {
        assertThat(SqliteUrl.of(file)).isEqualTo(url);
    }

    /** Here two slashes lead to the root, so the first folder can play the part of the server. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void sqliteOpensAFileOnAShareOnlyByThatAddress(@TempDir Path folder) throws SQLException {
        Path file = folder.resolve("a b.gpkg");
        URI onShare = URI.create("file:/" + file.toUri().getRawPath());

        assertThatThrownBy(() -> new SQLiteConfig().createConnection("jdbc:sqlite:" + onShare))
                .isInstanceOf(SQLException.class);
        try (Connection database = new SQLiteConfig().createConnection(SqliteUrl.of(onShare))) {
            database.createStatement().execute("CREATE TABLE roads (id)");
        }
        assertThat(file).isNotEmptyFile();
    }
}
