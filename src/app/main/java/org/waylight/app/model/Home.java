package org.waylight.app.model;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.waylight.app.work.ErrorLog;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Text;

/** The folder in which the window remembers things. If it cannot be used, they are only not remembered. */
public final class Home {
    private static final int MOST_RECENT = 8;

    public final ObservableList<Path> recent = FXCollections.observableArrayList();
    private final Path folder;
    private final Properties settings = new Properties();

    public Home(Path folder) {
        this.folder = folder;
        try (InputStream bytes = Files.newInputStream(folder.resolve("settings.properties"))) {
            settings.load(bytes);
            get("recent", "").lines().map(Path::of).forEach(recent::add);
        } catch (IOException | IllegalArgumentException noneYet) {
            settings.clear();
        }
    }

    public Path resolve(String name) {
        return folder.resolve(name);
    }

    public String get(String key, String preset) {
        return settings.getProperty(key, preset);
    }

    public void put(String key, Object value) {
        if (!value.toString().equals(settings.setProperty(key, value.toString()))) {
            try {
                OutputFile.makeFolder(folder);
                OutputFile.write(folder.resolve("settings.properties"), bytes -> settings.store(bytes, "Waylight"));
            } catch (InputException unwritable) {
                ErrorLog.record("The settings were not kept", unwritable);
            }
        }
    }

    /** A switch that is remembered. */
    BooleanProperty flag(String key) {
        BooleanProperty flag = new SimpleBooleanProperty(Boolean.parseBoolean(get(key, "")));
        flag.addListener((property, before, after) -> put(key, after));
        return flag;
    }

    /** NaN if none has been put under the key. */
    public double number(String key) {
        return Text.number(get(key, ""));
    }

    public void remember(Path file) {
        recent.setAll(Stream.concat(Stream.of(file.toAbsolutePath()), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
        put("recent", recent.stream().map(Path::toString).collect(joining("\n")));
    }
}
