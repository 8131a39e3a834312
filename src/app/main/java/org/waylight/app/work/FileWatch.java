package org.waylight.app.work;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.waylight.formats.io.FileVersion;

/**
 * Notices when a file that has been loaded changes on disk. It polls, since the system's own notices do not come from
 * network drives and containers, and on macOS come seconds late.
 */
public final class FileWatch {
    private static final Duration PERIOD = Duration.ofMillis(250);

    private final Background background;
    private final BooleanSupplier isBusy;
    private final Consumer<FileVersion> onChange;
    private volatile Optional<FileVersion> loaded = Optional.empty();

    /** What the last poll found. Only the timer's thread uses it. */
    private Optional<FileVersion> polled = Optional.empty();

    /** The last version that was announced, so that one which fails to load is not tried over and over. */
    private Optional<FileVersion> announced = Optional.empty();

    /**
     * Begins to poll, with no file to watch yet.
     *
     * @param waitsForRest whether a file is left alone while it keeps changing, as a jar must be until it is whole
     * @param isBusy whether an earlier version is still being loaded
     * @param onChange is called on the views' thread
     */
    public FileWatch(
            Background background, boolean waitsForRest, BooleanSupplier isBusy, Consumer<FileVersion> onChange) {
        this.background = background;
        this.isBusy = isBusy;
        this.onChange = onChange;
        background.every(PERIOD, () -> poll(waitsForRest));
    }

    /** Watches the file of the version that is loaded now, or none. */
    public void follow(Optional<FileVersion> version) {
        announced = version.equals(loaded) ? announced : Optional.empty();
        loaded = version;
    }

    private void poll(boolean waitsForRest) {
        Optional<FileVersion> known = loaded;
        Optional<FileVersion> before = polled;
        polled = known.map(version -> FileVersion.of(version.file()));
        // A file is empty or missing for a moment while it is written anew.
        Optional<FileVersion> now = polled.filter(version -> version.size() > 0);
        if (now.isPresent() && !now.equals(known) && (!waitsForRest || now.equals(before))) {
            background.onUiThread(() -> {
                if (known.equals(loaded) && !now.equals(announced) && !isBusy.getAsBoolean()) {
                    announced = now;
                    onChange.accept(now.get());
                }
            });
        }
    }
}
