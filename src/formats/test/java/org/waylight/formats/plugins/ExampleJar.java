package org.waylight.formats.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds one of the plug-ins in the folder of examples into a jar, as it is or with code added to it. */
record ExampleJar(Path file, String source) {
    static final Path EXAMPLES = Path.of("..", "..", "examples");

    static ExampleJar algorithm() throws IOException {
        return of(EXAMPLES.resolve("plugin/BreadthFirst.java"));
    }

    static ExampleJar question() throws IOException {
        return of(EXAMPLES.resolve("question/Farthest.java"));
    }

    private static ExampleJar of(Path file) throws IOException {
        return new ExampleJar(file, Files.readString(file));
    }

    ExampleJar inserting(String code, String before) {
        assertThat(source).containsOnlyOnce(before);
        return new ExampleJar(file, source.replace(before, code + " " + before));
    }

    Path build(Path folder) throws IOException {
        compile(Files.writeString(folder.resolve(file.getFileName()), source), folder);
        Path jar = folder.resolve("example.jar");
        run("jar", "cfM", jar, "-C", folder, "example", "-C", file.getParent(), "META-INF");
        return jar;
    }

    static void compile(Path source, Path folder) {
        run(
                "javac",
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder,
                source);
    }

    private static void run(String tool, Object... arguments) {
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }
}
