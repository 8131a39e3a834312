package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds a jar from one of the plug-ins in the folder of examples, as it is or with its source changed. */
final class ExamplePlugin {
    private static final Path EXAMPLES = Path.of("..", "..", "examples");

    private ExamplePlugin() {}

    /**
     * @param source such as "astar/MyAStar.java"
     * @param changes each text of the source that is to be replaced, followed by its replacement
     */
    static Path build(String source, Path jar, String... changes) throws IOException {
        Path original = EXAMPLES.resolve(source);
        String text = Files.readString(original);
        for (int change = 0; change < changes.length; change += 2) {
            assertThat(text).containsOnlyOnce(changes[change]);
            text = text.replace(changes[change], changes[change + 1]);
        }
        Path folder = Files.createTempDirectory(jar.getParent(), "classes");
        Path copy = Files.writeString(folder.resolve(original.getFileName()), text);
        run(
                "javac",
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder,
                copy);
        run("jar", "cfM", jar, "-C", folder, "example", "-C", original.getParent(), "META-INF");
        return jar;
    }

    private static void run(String tool, Object... arguments) {
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }
}
