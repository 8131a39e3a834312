package org.waylight.formats.basemap;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.waylight.engine.map.BaseMap;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.MapFeature;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Snap;
import org.waylight.engine.search.Search;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Field;
import org.waylight.formats.features.Table;
import org.waylight.formats.io.Text;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.ContextFile;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.tags.Tags;

/** Turns the polygons and lines of a user's file into features of the base map. */
public final class ContextLayer {
    /** Words in the name of a file or of its layer that say what it holds. */
    private static final List<Map.Entry<Pattern, ContextFile.Look>> HINTS = List.of(
            hint("buildings?|footprints?", ContextFile.Look.BUILDINGS),
            hint("water(ways?|bodies)?|hydro(graphy)?|lakes?|rivers?|sea|ocean", ContextFile.Look.WATER),
            hint("parks?|green(space)?|woods?|forests?", ContextFile.Look.GREEN),
            hint("rail(ways?|roads?)?", ContextFile.Look.RAILWAYS));

    private final Network network;
    private final Crs crs;
    private final ImportLog log;

    public ContextLayer(Network network, Crs crs, ImportLog log) {
        this.network = network;
        this.crs = crs;
        this.log = log;
    }

    /**
     * Features that lie far from the roads are left out, and it is an error if none remains.
     *
     * @param title the name of the file, and of its layer if the user chose one
     */
    public BaseMap read(
            List<Feature> rows, Map<Column, String> chosen, Optional<ContextFile.Look> drawnAs, String title) {
        Field name = Table.of(rows, chosen, log).pick(Column.NAME, "name", "title", "label");
        ContextFile.Look usual = drawnAs.orElseGet(() -> lookOf(title));
        Bounds roads = network.junctions().bounds();
        Bounds near = roads.grownBy(Math.max(Snap.DEFAULT_LIMIT_METRES, Math.max(roads.width(), roads.height())));
        List<MapFeature> features = new ArrayList<>();
        int farOff = 0;
        for (Feature row : rows) {
            Search.stopIfCancelled();
            List<List<Point>> parts = partsOf(row);
            if (parts.isEmpty()) {
                log.leaveOutAndWarn(1, "feature", "with no polygon or line");
                continue;
            }
            FeatureKind kind = (drawnAs.isPresent() ? Optional.<FeatureKind>empty() : kindByTags(row))
                    .orElse(kindOf(usual, row.form()));
            String given = name.of(row.attributes());
            MapFeature feature =
                    new MapFeature(kind, Text.isMissing(given) || kind == FeatureKind.BUILDING ? "" : given, parts);
            if (near.overlaps(feature.bounds())) {
                features.add(feature);
            } else {
                farOff++;
            }
        }
        if (features.isEmpty()) {
            throw new InputException(
                    farOff == 0
                            ? "context is made of polygons and lines, and it has none"
                            : "none of its polygons and lines is near this map; check its coordinate system");
        }
        log.leaveOut(farOff, "feature", "far from the roads");
        return new BaseMap(features, Optional.empty());
    }

    private List<List<Point>> partsOf(Feature row) {
        try {
            int least = row.form() == Feature.Form.AREA ? 3 : 2;
            return row.parts().stream()
                    .filter(part ->
                            row.form() != Feature.Form.POINT && Set.copyOf(part).size() >= least)
                    .map(part -> part.stream()
                            .map(point -> crs.toMap(network.projection(), point))
                            .toList())
                    .toList();
        } catch (InputException bad) {
            throw bad.in(row.place());
        }
    }

    /** A table that has been through a spreadsheet may write "Park" for "park". */
    private static Optional<FeatureKind> kindByTags(Feature row) {
        Tags tags = key -> Text.isMissing(row.attributes().get(key))
                ? ""
                : Normalizer.normalize(row.attributes().get(key), Normalizer.Form.NFKC)
                        .toLowerCase(Locale.ROOT)
                        .replaceFirst("\\.$", "");
        return row.form() == Feature.Form.AREA ? FeatureTags.ofArea(tags) : FeatureTags.ofLine(tags);
    }

    private static FeatureKind kindOf(ContextFile.Look look, Feature.Form form) {
        boolean isArea = form == Feature.Form.AREA;
        return switch (look) {
            case WATER -> isArea ? FeatureKind.WATER : FeatureKind.RIVER;
            case GREEN -> isArea ? FeatureKind.PARK : FeatureKind.LINE;
            case BUILDINGS -> isArea ? FeatureKind.BUILDING : FeatureKind.LINE;
            case RAILWAYS -> isArea ? FeatureKind.AREA : FeatureKind.RAILWAY;
            case PLAIN -> isArea ? FeatureKind.AREA : FeatureKind.LINE;
        };
    }

    private ContextFile.Look lookOf(String title) {
        Optional<ContextFile.Look> hinted = HINTS.stream()
                .filter(hint -> hint.getKey().matcher(title).find())
                .map(Map.Entry::getValue)
                .findFirst();
        hinted.ifPresent(look -> log.note("Drew it as " + Words.of(look) + ", going by its name."));
        return hinted.orElse(ContextFile.Look.PLAIN);
    }

    private static Map.Entry<Pattern, ContextFile.Look> hint(String words, ContextFile.Look look) {
        return Map.entry(Pattern.compile("(?i)(?<![a-z])(" + words + ")(?![a-z])"), look);
    }
}
