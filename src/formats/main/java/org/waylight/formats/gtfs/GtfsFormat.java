package org.waylight.formats.gtfs;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.waylight.formats.csv.CsvFormat;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.io.FileType;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.spi.FeatureReader;
import org.waylight.formats.spi.SourceFile;
import org.waylight.formats.spi.Syntax;

/**
 * Reads the table {@code stops.txt} of a GTFS feed as places. A station stands for its platforms, so that a search for
 * the three nearest stops does not find one station three times.
 */
public final class GtfsFormat implements FeatureReader {
    @Override
    public FileType type() {
        return FileType.of("GTFS stops", ".txt");
    }

    @Override
    public boolean recognises(SourceFile file) {
        return file.syntax() == Syntax.TEXT
                && file.headText()
                        .lines()
                        .limit(1)
                        .anyMatch(header -> header.contains("stop_id") && header.contains("stop_lat"));
    }

    @Override
    public List<String> archiveMembers() {
        return List.of("stops\\.txt");
    }

    @Override
    public Set<FileRole> roles() {
        return Set.of(FileRole.POIS, FileRole.ZONES);
    }

    @Override
    public Layer readFeatures(SourceFile file, Selection selection) {
        Layer all = new CsvFormat().readFeatures(file, selection);
        Set<String> stations = all.features().stream()
                .filter(feature -> typeOf(feature) == 1 && !feature.parts().isEmpty())
                .map(feature -> feature.attributes().get("stop_id"))
                .collect(toSet());
        List<Feature> places = new ArrayList<>();
        for (Feature feature : all.features()) {
            if (typeOf(feature) > 1) {
                file.log().leaveOut(1, "row", "for an entrance or another part of a station");
            } else if (stations.contains(feature.attributes().get("parent_station"))) {
                file.log().leaveOut(1, "platform", "for which a station stands");
            } else {
                places.add(withKind(feature, typeOf(feature) == 1 ? "station" : "transit_stop"));
            }
        }
        return new Layer(places, all.declared());
    }

    /** The location type: 0 or nothing for a stop or a platform, 1 for a station, and more for the parts of one. */
    private static int typeOf(Feature feature) {
        return (int) Text.number(feature.attributes().get("location_type"));
    }

    /** The location type becomes a word, which serves as the kind of place. */
    private static Feature withKind(Feature feature, String kind) {
        Map<String, String> values = feature.attributes().toMap();
        values.put("location_type", kind);
        return feature.with(Attributes.of(values));
    }
}
