package org.waylight.formats.plugins;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.InputException;
import org.waylight.engine.search.Algorithm;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Progress;

/**
 * Loads the algorithms that a jar lists as services, and adds them to the catalog. A jar is a program: it is not
 * confined.
 */
public final class Plugins {
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private Plugins() {}

    public static List<Algorithm> load(Path jar) {
        return load(jar, PATIENCE);
    }

    static List<Algorithm> load(Path jar, Duration patience) {
        return InputFile.read(jar, Progress.SILENT, bytes -> {
            // It stays open for as long as its classes may be needed, which is to the end.
            ClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, Plugins.class.getClassLoader());
            List<Algorithm> found =
                    Guarded.call("the plug-in", patience, () -> ServiceLoader.load(Algorithm.class, loader).stream()
                            .<Algorithm>map(provider -> Guarded.of(provider.get(), patience))
                            .toList());
            if (found.isEmpty()) {
                throw new InputException("it lists no algorithm in META-INF/services/" + Algorithm.class.getName());
            }
            Catalog.register(List.of(), found);
            return found;
        });
    }

    /** Loads every jar in the folder of plug-ins. One that fails is reported and passed over. */
    public static void loadInstalled(Path home, Consumer<String> warn) {
        for (Path jar : HomeFolder.list(home.resolve("plugins"), ".jar")) {
            try {
                load(jar);
            } catch (InputException bad) {
                warn.accept(String.valueOf(bad.getMessage()));
            }
        }
    }
}
