package org.waylight.formats.spi;

import java.io.IOException;
import java.io.OutputStream;
import org.waylight.engine.map.InputException;
import org.waylight.formats.features.OutputLayer;
import org.waylight.formats.io.FileType;

/** Writes points and lines with their properties, for other programs. */
public interface FeatureWriter extends FileFormat {
    /** Throws an {@link InputException}, to which the caller adds the file's name, if the format cannot hold them. */
    void writeFeatures(OutputLayer layer, OutputStream bytes) throws IOException;

    /** The name and extensions that it writes, if they are fewer than those it reads. */
    default FileType writtenType() {
        return type();
    }

    /** Whether it keeps the features' properties, without which an export of roads would be of no use. */
    default boolean keepsProperties() {
        return true;
    }
}
