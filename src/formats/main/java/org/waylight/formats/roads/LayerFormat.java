package org.waylight.formats.roads;

import java.io.IOException;
import org.waylight.formats.features.Layer;
import org.waylight.formats.spi.FeatureReader;
import org.waylight.formats.spi.ImportedMap;
import org.waylight.formats.spi.MapImport;
import org.waylight.formats.spi.MapReader;
import org.waylight.formats.spi.SourceFile;

/**
 * A general format for features, such as GeoJSON. It only reads its features, and their lines then become the roads.
 */
public interface LayerFormat extends MapReader, FeatureReader {
    @Override
    default ImportedMap readMap(SourceFile file, MapImport job) throws IOException {
        Layer layer = job.selection().applyTo(readFeatures(file, job.selection()), job.log());
        return RoadMaps.ofLines(layer, creditOf(file), job);
    }
}
