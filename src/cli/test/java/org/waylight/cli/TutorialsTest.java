package org.waylight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows each tutorial in a folder that stands for a checkout. A shell runs each command, which must print the lines
 * that the page shows under it and write the files that it saves. A diff is applied to the folder's one Java file.
 */
@Tag("slow")
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The commands are those of a POSIX shell.")
class TutorialsTest {
    private static final Path TOP = Path.of("../..").toAbsolutePath().normalize();
    private static final Path JDK = Path.of(System.getProperty("java.home"), "bin");
    private static final Pattern BLOCK = Pattern.compile("```(\\w*)\n(.*?)```", Pattern.DOTALL);
    private static final Pattern SAVED = Pattern.compile("--save (\\S+)");

    @TempDir
    Path folder;

    static List<Path> tutorials() throws IOException {
        try (Stream<Path> pages = Files.list(TOP.resolve("docs/tutorials"))) {
            return pages.sorted().toList();
        }
    }

    @BeforeEach
    void standForACheckout() throws IOException {
        Files.createSymbolicLink(folder.resolve("examples"), TOP.resolve("examples"));
        Files.createSymbolicLink(folder.resolve("src"), TOP.resolve("src"));
        Path launcher = Files.writeString(
                folder.resolve("waylight"), "#!/bin/sh\nexec java -cp \"$JARS\" " + Main.class.getName() + " \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    @ParameterizedTest
    @MethodSource("tutorials")
    void itsCommandsDoWhatItSays(Path page) throws IOException, InterruptedException {
        List<MatchResult> blocks =
                BLOCK.matcher(Files.readString(page)).results().toList();

        assertThat(blocks).map(block -> block.group(1)).contains("console").isSubsetOf("console", "diff");
        for (MatchResult block : blocks) {
            if (block.group(1).equals("diff")) {
                apply(block.group(2));
            } else {
                for (String step : block.group(2).replace("\\\n", "").split("(?m)^(?=\\$ )")) {
                    List<String> lines = step.lines().toList();
                    run(lines.get(0).substring("$ ".length()), lines.subList(1, lines.size()));
                }
            }
        }
    }

    private void run(String command, List<String> shown) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors.txt");
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectError(errors.toFile());
        shell.environment().put("JARS", System.getProperty("java.class.path"));
        shell.environment().put("WAYLIGHT_HOME", folder.resolve("home").toString());
        shell.environment().merge("PATH", JDK.toString(), (usual, jdk) -> jdk + ":" + usual);
        Process process = shell.start();
        List<String> printed =
                process.inputReader(UTF_8).lines().map(String::stripTrailing).toList();
        List<String> expected = shown.stream().filter(line -> !line.equals("…")).toList();
        boolean findsABug =
                expected.stream().anyMatch(line -> line.contains("broken at") || line.contains("where brute-force"));

        assertThat(process.waitFor())
                .as("%s: %s", command, Files.readString(errors))
                .isEqualTo(findsABug ? 1 : 0);
        if (!shown.contains("…")) {
            assertThat(printed).as(command).isEqualTo(expected);
        } else if (!expected.isEmpty()) {
            assertThat(printed).as(command).containsSubsequence(expected);
        }
        SAVED.matcher(command).results().forEach(saved -> assertThat(folder.resolve(saved.group(1)))
                .isNotEmptyFile());
    }

    private void apply(String diff) throws IOException {
        Path source;
        try (Stream<Path> files = Files.list(folder)) {
            source = files.filter(file -> file.toString().endsWith(".java"))
                    .findFirst()
                    .orElseThrow();
        }
        String before = "\n" + sideOf(diff, '+');

        assertThat(source).content().containsOnlyOnce(before);
        Files.writeString(source, Files.readString(source).replace(before, "\n" + sideOf(diff, '-')));
    }

    private static String sideOf(String diff, char otherSide) {
        return diff.lines()
                .filter(line -> line.charAt(0) != otherSide)
                .map(line -> line.substring(1) + "\n")
                .collect(Collectors.joining());
    }
}
