package org.waylight.formats.plugins;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.InputException;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;
import org.waylight.formats.io.FileVersion;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Progress;

/**
 * Loads the questions and the algorithms that a jar lists as services, and adds them to the catalog. A jar is a
 * program: it is not confined.
 */
public final class Plugins {
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private Plugins() {}

    /** Returns all the algorithms that the jar brings, those of its own questions first. */
    public static List<Algorithm> load(Path jar) {
        return load(jar, PATIENCE);
    }

    static List<Algorithm> load(Path jar, Duration patience) {
        FileVersion version = FileVersion.of(jar);
        return InputFile.read(jar, Progress.SILENT, bytes -> {
            // It stays open for as long as its classes may be needed, which is to the end.
            ClassLoader loader = new URLClassLoader(classPathOf(jar), Plugins.class.getClassLoader());
            Watchdog watchdog = new Watchdog("the plug-in", patience);
            List<Question> questions = watchdog.call(() -> listedIn(loader, Question.class)
                    .<Question>map(own -> new GuardedQuestion(own, watchdog, version))
                    .toList());
            List<Algorithm> others = watchdog.call(() -> listedIn(loader, Algorithm.class)
                    .<Algorithm>map(
                            own -> new GuardedAlgorithm(own, guarded(own.question(), questions), watchdog, version))
                    .toList());
            if (questions.isEmpty() && others.isEmpty()) {
                throw new InputException("it lists no algorithm in META-INF/services/" + Algorithm.class.getName()
                        + ", and no question in META-INF/services/" + Question.class.getName());
            }
            List<Algorithm> algorithms = Stream.concat(
                            questions.stream().flatMap(question -> question.algorithms().stream()), others.stream())
                    .toList();
            Catalog.register(questions, algorithms);
            return algorithms;
        });
    }

    /**
     * A copy of the jar, and the libraries that its manifest names beside the original. Classes are loaded as they are
     * needed, so the original could else not be built again while Waylight runs: Windows would lock it.
     */
    private static URL[] classPathOf(Path jar) throws IOException {
        Path copy = Files.createTempFile("waylight-plug-in", ".jar");
        copy.toFile().deleteOnExit();
        try (OutputStream bytes = Files.newOutputStream(copy)) {
            Files.copy(jar, bytes);
        }
        List<URL> urls = new ArrayList<>(List.of(copy.toUri().toURL()));
        try (JarFile content = new JarFile(copy.toFile())) {
            String libraries = Optional.ofNullable(content.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue("Class-Path"))
                    .orElse("");
            for (String library : libraries.split(" ", -1)) {
                if (!library.isEmpty()) {
                    urls.add(jar.toUri().resolve(library).toURL());
                }
            }
        } catch (IllegalArgumentException bad) {
            throw new InputException("the Class-Path in its manifest is not a list of URLs", bad);
        }
        return urls.toArray(URL[]::new);
    }

    /** A jar's loader also sees the services of Waylight itself, which are left out. */
    private static <T> Stream<T> listedIn(ClassLoader loader, Class<T> service) {
        return ServiceLoader.load(service, loader).stream()
                .filter(provider -> loader.equals(provider.type().getClassLoader()))
                .map(ServiceLoader.Provider::get);
    }

    /** The guarded form of a question that an algorithm names, if it comes from this plug-in or an earlier one. */
    private static Question guarded(Question named, List<Question> ownQuestions) {
        return Stream.concat(ownQuestions.stream(), Catalog.questions().stream())
                .filter(named::equals)
                .findFirst()
                .orElse(named);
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
