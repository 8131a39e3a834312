package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.plain.PlainMapReader;
import org.waylight.formats.plain.PlainMapWriter;

class PackedBundledMapTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(TravelMode.class)
    void theBuildPacksAllThatThePlainFileOfTheFirstMapHolds(TravelMode mode) throws IOException {
        RoadMap plain = new PlainMapReader(BundledMap.HELSINKI.parse(mode), Optional.empty()).read("", warning -> {});

        RoadMap packed = PackedBundledMap.read(BundledMap.HELSINKI, mode).orElseThrow();

        PlainMapWriter.write(plain, folder.resolve("plain.wmap.json"));
        PlainMapWriter.write(packed, folder.resolve("packed.wmap.json"));
        assertThat(Files.mismatch(folder.resolve("plain.wmap.json"), folder.resolve("packed.wmap.json")))
                .isEqualTo(-1);
        assertThat(packed.safety().scoring()).isEqualTo(plain.safety().scoring());
    }

    @Test
    void optionsThatChangeTheReadingAreStillHeeded() {
        assertThatThrownBy(() -> MapOpener.open(OpenOptions.of("helsinki").withSafetyAttribute("lit"), Progress.SILENT))
                .hasMessageContaining("has no other attributes");
    }
}
