package org.waylight.formats.notices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.OutputFile;

/**
 * Writes the notices for the jars on its own class path, as a step of the build. {@code components.json} says what each
 * jar holds, and adds the licence texts that the jar lacks. A jar that it does not list stops the build.
 */
public final class NoticesMaker {
    private static final String HEAD =
            """
            Waylight, and the libraries, fonts and data that come with it

            A package of Waylight also holds a trimmed OpenJDK, under the GPL 2 with the
            Classpath Exception. Its notices are in the folder "legal" of that runtime, and
            its source is at https://github.com/openjdk.

            """;
    private static final Pattern LEGAL_FILE =
            Pattern.compile("(?i)(.*[/-])?(licen[cs]e|notice|ofl)(\\.(txt|md|zentus))?");

    /** @param jars the beginnings of the names of the jars that hold it, each up to a hyphen */
    private record Component(
            String name,
            List<String> jars,
            String use,
            String licence,
            String source,
            String notice,
            List<String> texts) {
        static Component of(Fields keys) {
            return new Component(
                    keys.text("name"),
                    keys.texts("jars"),
                    keys.text("use"),
                    keys.text("licence"),
                    keys.text("source", ""),
                    keys.text("notice", ""),
                    keys.texts("texts"));
        }

        boolean liesIn(Path jar) {
            return jars.stream().anyMatch(start -> nameOf(jar).startsWith(start + "-"));
        }
    }

    private NoticesMaker() {}

    /** Takes the folder of {@code components.json}, and the file to write. */
    public static void main(String[] arguments) throws IOException {
        List<Path> classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .toList();
        String text = noticesFor(classPath, Path.of(arguments[0]));
        OutputFile.writeIfChanged(Path.of(arguments[1]), text.getBytes(UTF_8));
    }

    static String noticesFor(List<Path> classPath, Path folder) throws IOException {
        Path list = folder.resolve("components.json");
        List<Component> components = new Fields(Json.parse(Files.readString(list)))
                .list("components", item -> Component.of(new Fields(item)));
        List<Path> jars = classPath.stream()
                .filter(Files::isRegularFile)
                .sorted(Comparator.comparing(NoticesMaker::nameOf))
                .toList();
        for (Path jar : jars) {
            if (components.stream().noneMatch(component -> component.liesIn(jar))) {
                throw new InputException(nameOf(jar) + " has no licence notice; add it to " + list);
            }
        }
        StringBuilder text = new StringBuilder(HEAD);
        for (Component component : components) {
            List<Path> own = jars.stream().filter(component::liesIn).toList();
            if (!own.isEmpty()) {
                text.append(Notices.RULE).append(noticeOf(component, own, folder));
            }
        }
        return text.toString();
    }

    private static String noticeOf(Component component, List<Path> jars, Path folder) throws IOException {
        Set<String> texts = new LinkedHashSet<>();
        if (!component.notice().isEmpty()) {
            texts.add(component.notice());
        }
        for (String name : component.texts()) {
            texts.add(tidied(Files.readString(folder.resolve(name))));
        }
        for (Path jar : jars) {
            addLegalFiles(jar, texts);
        }
        if (texts.isEmpty()) {
            throw new InputException(component.name() + " has no licence text, in its jars or in components.json");
        }
        return component.name() + "\n\n"
                + "Used for: " + component.use() + "\n"
                + "Licence:  " + component.licence() + "\n"
                + (component.source().isEmpty() ? "" : "Source:   " + component.source() + "\n")
                + jars.stream().map(jar -> "In:       " + nameOf(jar) + "\n").collect(joining())
                + texts.stream().map(text -> "\n" + text + "\n").collect(joining("\n" + "-".repeat(40) + "\n"))
                + "\n";
    }

    private static void addLegalFiles(Path jar, Set<String> texts) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (LEGAL_FILE.matcher(entry.getName()).matches()) {
                    try (InputStream bytes = zip.getInputStream(entry)) {
                        texts.add(tidied(new String(bytes.readAllBytes(), UTF_8)));
                    }
                }
            }
        }
    }

    /** Evens out the line ends, so that the copies of one text in several jars are found to be the same. */
    private static String tidied(String text) {
        return text.lines()
                .dropWhile(String::isBlank)
                .map(String::stripTrailing)
                .collect(joining("\n"))
                .stripTrailing();
    }

    private static String nameOf(Path jar) {
        return String.valueOf(jar.getFileName());
    }
}
