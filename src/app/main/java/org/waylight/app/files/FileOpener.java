package org.waylight.app.files;

import java.nio.file.Path;
import java.util.List;
import org.waylight.app.extension.Extensions;
import org.waylight.app.model.MapModel;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.project.Project;

/** Decides what to do with the files that the user opens or drops on the window. */
public record FileOpener(MapModel map, Projects projects, ImportModel imports, List<Extensions.FileHandler> handlers) {
    /** Waylight's own files open at once, those that a handler takes go to it, and all others to the import dialog. */
    public void open(List<Path> files) {
        Path first = files.get(0);
        if (OutputFile.hasExtension(first, Project.EXTENSION)
                || OutputFile.hasExtension(first, PlainMapWriter.EXTENSION)) {
            map.load(OpenOptions.of(first.toString()), () -> projects.opened(first));
        } else {
            handlers.stream()
                    .filter(handler -> handler.takes().test(first))
                    .findFirst()
                    .ifPresentOrElse(handler -> handler.open().accept(first), () -> imports.offer(files));
        }
    }
}
