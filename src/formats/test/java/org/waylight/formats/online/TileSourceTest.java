package org.waylight.formats.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TileSourceTest extends ServerCase {
    private byte[] png;

    @BeforeEach
    void draw() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", bytes);
        png = bytes.toByteArray();
    }

    private TileSource source(String path, boolean isDense) {
        return new TileSource(address + path, isDense, folder, () -> now);
    }

    private Optional<byte[]> fetch() {
        return source("/{z}/{x}/{y}.png", false).fetch(3, 2, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Server: quiet | 604800",
                "Cache-Control: public, s-maxage=5, Max-Age=60 | 60",
                "Cache-Control: max-age=60; Age: 45 | 15",
                "Expires: Tue, 01 Jan 2030 01:00:00 GMT | 3600",
                "Cache-Control: max-age=60; Expires: 0 | 60"
            })
    void aTileIsKeptByTheServersWordOrForAWeek(String headers, long seconds) {
        reply(200, png, headers.split("; "));
        reply(200, png);
        fetch();
        now = now.plusSeconds(seconds - 1);
        assertThat(fetch()).get().isEqualTo(png);
        assertThat(seen).hasSize(1);
        now = now.plusSeconds(1);
        fetch();
        assertThat(seen).hasSize(2);
    }

    @Test
    void anExpiredTileIsAskedForConditionallyAndRenewed() {
        String modified = "Mon, 31 Dec 2029 00:00:00 GMT";
        reply(200, png, "Cache-Control: max-age=60", "ETag: \"v1\"", "Last-Modified: " + modified);
        reply(304, "");
        fetch();
        assertThat(last().headers()).doesNotContainKeys("If-none-match", "If-modified-since");
        now = now.plusSeconds(61);
        assertThat(fetch()).get().isEqualTo(png);
        assertThat(last().headers().getFirst("If-None-Match")).isEqualTo("\"v1\"");
        assertThat(last().headers().getFirst("If-Modified-Since")).isEqualTo(modified);
        now = now.plusSeconds(59);
        assertThat(fetch()).get().isEqualTo(png);
        assertThat(seen).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cache-Control: no-cache, max-age=60", "Expires: 0"})
    void aTileThatIsNeverFreshIsCheckedBeforeEachUse(String header) {
        reply(200, png, header, "ETag: \"v1\"");
        reply(304, "");
        reply(304, "");
        for (int use = 0; use < 3; use++) {
            assertThat(fetch()).get().isEqualTo(png);
        }
        assertThat(seen).hasSize(3);
    }

    @Test
    void noStoreLeavesNothingOnDisk() {
        reply(200, png, "Cache-Control: no-store");
        assertThat(fetch()).isPresent();
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"max-age=1, true", "no-cache, false", "'max-age=1, must-revalidate', false"})
    void anExpiredTileServesOfflineUnlessThatIsForbidden(String control, boolean serves) {
        reply(200, png, "Cache-Control: " + control);
        fetch();
        server.stop(0);
        now = now.plus(Duration.ofDays(99));
        if (serves) {
            assertThat(fetch()).get().isEqualTo(png);
        } else {
            assertThatThrownBy(this::fetch).hasMessageContaining("offline");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 204, 404})
    void aMissingTileIsNoErrorAndIsRememberedForAnHour(int status) {
        reply(status, "");
        reply(200, png);
        assertThat(fetch()).isEmpty();
        assertThat(fetch()).isEmpty();
        now = now.plus(Duration.ofHours(1));
        assertThat(fetch()).isPresent();
    }

    @Test
    void whatIsNoPictureIsRefusedAndNotKept() {
        reply(200, "<html>Sign in</html>", "Content-Type: text/html");
        reply(200, Arrays.copyOf(png, 40), "Content-Type: image/png");
        reply(403, png);
        assertThatThrownBy(this::fetch).hasMessageContaining("a web page in the place of a tile");
        assertThatThrownBy(this::fetch).hasMessageContaining("no PNG or JPEG");
        assertThatThrownBy(this::fetch).hasMessageContaining("does not allow this request (status 403)");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aDamagedCacheFileIsFetchedAgain() throws IOException {
        reply(200, png);
        reply(200, png);
        fetch();
        try (Stream<Path> files = Files.walk(folder)) {
            Files.writeString(files.filter(Files::isRegularFile).findFirst().orElseThrow(), "12345678<html>");
        }
        assertThat(fetch()).get().isEqualTo(png);
    }

    @Test
    void placeholdersAreFilledInAndEachAddressHasItsOwnCache() {
        for (int i = 0; i < 3; i++) {
            reply(200, png);
        }
        source("/{s}/{z}/{x}/{y}{r}.png", false).fetch(3, 2, 1);
        source("/{s}/{z}/{x}/{y}{r}.png", true).fetch(3, 2, 1);
        source("/{s}/{z}/{x}/{-y}{r}.png", false).fetch(3, 2, 1);
        assertThat(seen).map(Seen::target).containsExactly("/a/3/2/1.png", "/a/3/2/1@2x.png", "/a/3/2/6.png");
        assertThatThrownBy(() -> source("/{z}/{x}.png", false)).hasMessageContaining("needs {z}, {x} and {y}");
        assertThatThrownBy(() -> source("/{z}/{x}/{y}?key={apikey}", false)).hasMessageContaining("has {apikey}");
    }
}
