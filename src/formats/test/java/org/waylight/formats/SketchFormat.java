package org.waylight.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Geometries;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.OutputLayer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.io.FileType;
import org.waylight.formats.roads.LayerFormat;
import org.waylight.formats.spi.FeatureWriter;
import org.waylight.formats.spi.SourceFile;

/**
 * A format that only the tests register, to show that one class and one line are all that a new one takes. After the
 * word SKETCH, each line of a file is a geometry in well-known text.
 */
public final class SketchFormat implements LayerFormat, FeatureWriter {
    private static final String MAGIC = "SKETCH\n";

    @Override
    public FileType type() {
        return FileType.of("Sketch", ".sketch");
    }

    @Override
    public boolean recognises(SourceFile file) {
        return file.hasMagic(0, MAGIC);
    }

    @Override
    public List<String> archiveMembers() {
        return List.of(".*\\.sketch");
    }

    @Override
    public Layer readFeatures(SourceFile file, Selection selection) {
        List<Feature> features = file.text()
                .lines()
                .skip(1)
                .map(line -> Geometries.ofText(line, line, Attributes.of(Map.of())))
                .toList();
        return new Layer(features, () -> Optional.of(Crs.PLANE));
    }

    @Override
    public void writeFeatures(OutputLayer layer, OutputStream bytes) throws IOException {
        String text = layer.features().stream()
                .map(feature -> feature.geometry().toText())
                .collect(joining("\n", MAGIC, "\n"));
        bytes.write(text.getBytes(UTF_8));
    }
}
