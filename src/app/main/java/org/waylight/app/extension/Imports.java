package org.waylight.app.extension;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.waylight.formats.io.FileType;
import org.waylight.formats.options.FileRole;

/** The ways in which a panel may ask for a file to read, as the items of the File menu do. */
public interface Imports {
    /** Asks for a file, and offers to add it to the open map in a role. */
    void addLayer(FileRole role, String title);

    /** Asks for a file that the caller will read. It is empty if the user cancels. */
    Optional<Path> choose(String title, List<FileType> types);
}
