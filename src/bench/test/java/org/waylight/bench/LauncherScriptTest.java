package org.waylight.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of {@code ./waylight} among stand-ins for the commands of macOS. */
@DisabledOnOs(OS.WINDOWS)
class LauncherScriptTest {
    @TempDir
    Path folder;

    private Path top;

    private record Run(int status, List<String> lines) {}

    @BeforeEach
    void standForAMac() throws IOException {
        top = Files.createDirectories(folder.resolve("My projects")).toRealPath();
        Files.copy(Path.of("../../waylight"), top.resolve("waylight"), StandardCopyOption.COPY_ATTRIBUTES);
        command("uname", "echo Darwin");
        command("mvn", "mkdir -p src/app/target; echo library.jar >src/app/target/classpath.txt");
    }

    @Test
    void theStandInForJavaIsTakenForNoJava() throws IOException, InterruptedException {
        command("java", "echo 'Unable to locate a Java Runtime.' >&2; exit 1");

        assertThat(launch())
                .isEqualTo(new Run(
                        1,
                        List.of("waylight: Java was not found. "
                                + "Install a JDK, version 17 or later, or set JAVA_HOME.")));
    }

    @Test
    void anOldJavaIsRefused() throws IOException, InterruptedException {
        command("java", "echo 'java full version \"1.8.0_402\"' >&2");

        assertThat(launch().lines()).singleElement().asString().contains("older than version 17");
    }

    @Test
    void theWindowGetsItsIconInTheDockAndNoOptionOfLinux() throws IOException, InterruptedException {
        command(
                "java",
                "[ \"$1\" != -fullversion ] || exec echo 'openjdk full version \"21.0.4+7\"'; printf '%s\\n' \"$@\"");

        assertThat(launch("open", "a b.osm").lines())
                .contains("-Xdock:icon=" + top + "/resources/icons/waylight.icns")
                .endsWith("org.waylight.app.Launcher", "open", "a b.osm")
                .noneMatch(line -> line.contains("linux.options"));
    }

    private void command(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
        assertThat(Files.writeString(file, "#!/bin/sh\n" + script + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private Run launch(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(top + "/waylight"), Stream.of(arguments))
                        .toList())
                .redirectErrorStream(true);
        builder.environment().remove("JAVA_HOME");
        builder.environment().merge("PATH", folder + "/bin", (usual, own) -> own + ":" + usual);
        Process process = builder.start();
        List<String> lines = process.inputReader().lines().toList();
        return new Run(process.waitFor(), lines);
    }
}
