package org.waylight.formats.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.features.Selection;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.options.Join;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.options.RoadOptions;
import org.waylight.formats.options.StreetOptions;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.request.OpenKeys;

/**
 * What a {@link MapReader} is given besides the file. Some options apply to only a few formats. A reader gets those
 * through the methods named {@code take}, so that the user can be told when one that was given had no effect.
 */
public final class MapImport {
    private final OpenOptions options;
    private final RoadOptions roads;
    private final Path file;
    private final Selection selection;
    private final Scoring scoring;
    private final Progress progress;
    private final ImportLog log;
    private boolean tookUnit;
    private boolean tookNodes;
    private boolean tookAreaTags;
    private boolean tookStreets;

    /** Refuses options that are wrong in themselves, before any file is read. */
    public MapImport(OpenOptions options, Path file, Progress progress, ImportLog log) {
        this.options = options;
        this.file = file;
        this.progress = progress;
        this.log = log;
        roads = options.source().roads();
        selection = Selection.of(options.source().file(), FileRole.ROADS);
        scoring = options.layers().scoring().applyTo(Scoring.DEFAULT);
    }

    /** The file that the user opened, which may be the archive that the file being read came from. */
    public Path file() {
        return file;
    }

    /** The title for a map whose file gives none: the file's name without its extensions. */
    public String title() {
        return Formats.withoutExtensions(String.valueOf(file.getFileName()));
    }

    /** The name of the folder that holds the file. */
    public Optional<String> folderName() {
        return Optional.ofNullable(file.toAbsolutePath().normalize().getParent())
                .map(Path::getFileName)
                .map(Path::toString);
    }

    public Selection selection() {
        return selection;
    }

    public Scoring scoring() {
        return scoring;
    }

    public Optional<TravelMode> chosenMode() {
        return roads.mode();
    }

    /** The mode for a file with access tags, which is walking unless the user chose another. */
    public TravelMode mode() {
        return roads.mode().orElse(TravelMode.WALK);
    }

    public Join join() {
        return roads.join();
    }

    public Optional<String> safetyAttribute() {
        return roads.safetyAttribute();
    }

    /** False if the file's own POIs are going to be replaced, so that snapping them would be wasted. */
    public boolean wantsPois() {
        return options.layers().pois().isEmpty();
    }

    public OptionalDouble takeUnitMetres() {
        tookUnit = true;
        return roads.unitMetres();
    }

    public Optional<Path> takeNodes() {
        tookNodes = true;
        return roads.nodes();
    }

    public Optional<List<String>> takeAreaTags() {
        tookAreaTags = true;
        return roads.areaTags();
    }

    public StreetOptions takeStreets() {
        tookStreets = true;
        return roads.streets();
    }

    public ImportLog log() {
        return log;
    }

    public Progress progress() {
        return progress;
    }

    /** Says that a stage of unknown length has begun. */
    public void begin(String stage) {
        progress.update(stage, Progress.UNKNOWN);
    }

    public void warn(String warning) {
        log.warn(warning);
    }

    /** Reports the options that no reader took. An ignored unit would make every length wrong, so it is an error. */
    public void reportIgnoredOptions() {
        if (roads.unitMetres().isPresent() && !tookUnit) {
            throw new InputException("\"unit\" is for files that list edges with lengths, and for lines on a plane; "
                    + options.source().name() + " takes its lengths from its coordinates, or is in metres");
        }
        if (roads.nodes().isPresent() && !tookNodes) {
            warn(OpenKeys.ignored("nodes"));
        }
        if (roads.areaTags().isPresent() && !tookAreaTags) {
            warn(OpenKeys.ignored("areas"));
        }
        if (!roads.streets().oneWayCodes().isEmpty() && !tookStreets) {
            warn(OpenKeys.ignored("onewayCodes"));
        }
        if (roads.streets().speedUnit().isPresent() && !tookStreets) {
            warn(OpenKeys.ignored("speedUnit"));
        }
        log.warnOfUnused(selection.columns());
    }
}
