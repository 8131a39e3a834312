package org.waylight.formats.spi;

import org.waylight.formats.io.FileType;

/**
 * A file format. Its class implements {@link MapReader}, {@link FeatureReader}, {@link MapWriter} and {@link
 * FeatureWriter}, as far as they apply, and is registered by one line in {@code
 * META-INF/services/org.waylight.formats.spi.FileFormat}. It keeps no state.
 */
public interface FileFormat {
    /** Its name and extensions. A file is read by its content, so they decide only what is offered and written. */
    FileType type();
}
