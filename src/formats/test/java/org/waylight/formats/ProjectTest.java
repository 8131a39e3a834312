package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.project.Project;
import org.waylight.formats.request.Snapshot;

class ProjectTest extends FileCase {
    /** Writes half a file, says so, and waits to be killed. */
    public static void main(String[] arguments) {
        OutputFile.write(Path.of(arguments[0]), bytes -> {
            bytes.write(new byte[1 << 20]);
            System.out.println("half");
            bytes.write(System.in.read());
        });
    }

    @Test
    void aFileOfVersionOneOpensWhole() throws Exception {
        OpenedMap opened = open(
                Path.of(getClass().getResource("/version-1.waylight").toURI()).toString());
        Path again = folder.resolve("again.waylight");
        Project.write(opened.map(), opened.snapshot(), again);

        assertThat(List.of(opened, open(again.toString()))).allSatisfy(each -> {
            RoadMap map = each.map();
            assertThat(List.of(
                            map.network().roadCount(),
                            map.pois().count(),
                            map.zones().size(),
                            map.incidents().all().size(),
                            map.network().timedRoadCount()))
                    .containsExactly(2, 1, 2, 1, 1);
            assertThat(map.safety().isPainted(1)).isTrue();
            assertThat(each.snapshot().orElseThrow())
                    .extracting(Snapshot::algorithm, Snapshot::values, Snapshot::without, Snapshot::step)
                    .containsExactly("ine", Map.of("k", "3.0"), List.of("rule2"), 4);
        });
    }

    @Test
    void aNewerOrDamagedFileIsRefused() throws IOException {
        Path file = folder.resolve("a.waylight");
        Project.write(open("soho").map(), Optional.empty(), file);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;

        assertThatThrownBy(() -> open(write("bad.waylight", bytes))).hasMessageContainingAll("bad.waylight", "damaged");
        assertThatThrownBy(() -> open(write("new.waylight", "{\"waylightProject\": 2}")))
                .hasMessageContainingAll("version 2", "newer Waylight");
    }

    @Test
    void beingKilledDuringASaveLeavesTheOldFileWhole() throws Exception {
        Path file = folder.resolve("a.waylight");
        Project.write(open("soho").map(), Optional.empty(), file);
        byte[] before = Files.readAllBytes(file);
        Process saver = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        file.toString())
                .start();

        assertThat(saver.inputReader().readLine()).isEqualTo("half");
        saver.toHandle().destroyForcibly();
        saver.waitFor();

        assertThat(file).hasBinaryContent(before);
    }
}
