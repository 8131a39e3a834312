package org.waylight.formats.osm;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Predicate;
import org.waylight.engine.map.BaseMap;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.Zone;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.io.FileType;
import org.waylight.formats.layers.ZoneLayer;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.roads.RoadMaps;
import org.waylight.formats.roads.WayCutter;
import org.waylight.formats.spi.FeatureReader;
import org.waylight.formats.spi.ImportedMap;
import org.waylight.formats.spi.MapImport;
import org.waylight.formats.spi.MapReader;
import org.waylight.formats.spi.SourceFile;
import org.waylight.formats.spi.Syntax;

/**
 * Reads OpenStreetMap data as PBF, as XML, or as the JSON of the Overpass API. It takes all XML that no other format
 * recognises.
 */
public final class OsmFormat implements MapReader, FeatureReader {
    /** The areas that become zones, unless the user names others. */
    private static final List<String> PARKS = List.of("leisure=park", "leisure=garden");

    @Override
    public FileType type() {
        return FileType.of("OpenStreetMap", ".osm", ".pbf", ".xml");
    }

    @Override
    public boolean recognises(SourceFile file) {
        return isPbf(file) || OverpassJson.isDownload(file) || file.isJson(OsmData::isOverpass);
    }

    @Override
    public boolean isFallbackFor(Syntax syntax) {
        return syntax == Syntax.XML;
    }

    @Override
    public List<String> archiveMembers() {
        return List.of(".*\\.(pbf|osm)(\\.\\w+)?");
    }

    @Override
    public ImportedMap readMap(SourceFile file, MapImport job) throws IOException {
        Optional<List<String>> areaTags = job.takeAreaTags();
        Predicate<Map<String, String>> isZone = OsmAreas.taggedAs(areaTags.orElse(PARKS));
        OsmData data = read(file, isZone);
        job.begin("Building roads");
        OsmRoads streets = new OsmRoads(data, job.mode(), RoadMaps.safetyAttribute(job), job.log());
        WayCutter.Roads roads = streets.build(job.selection().filter());
        Network network = roads.network();
        List<Feature> places = OsmPlaces.features(data, job.wantsPois() ? job.log() : new ImportLog());
        if (job.wantsPois() && !places.isEmpty()) {
            // Snapping needs indexes of the roads, which another core builds while this one makes the base map.
            ForkJoinPool.commonPool()
                    .execute(() -> Snap.find(network, network.junctions().point(0), Snap.DEFAULT_LIMIT_METRES));
        }
        job.begin("Building the base map");
        BaseMap baseMap =
                new OsmBaseMap(data, network, job.log()).withStreets(streets).build(places);
        RoadMap map = RoadMaps.complete(roads, job.wantsPois() ? places : List.of(), Crs.DEGREES, job);
        List<Zone> zones = new ZoneLayer(network.projection(), Crs.DEGREES, OptionalDouble.empty())
                .read(
                        OsmAreas.features(data, isZone, job.log()),
                        Map.of(),
                        job.log().forSecondTable());
        areaTags.filter(tags -> zones.isEmpty() && !tags.isEmpty())
                .ifPresent(tags -> job.warn(
                        "No whole area has the tag " + String.join(" or ", tags) + ", so there are no zones."));

        return new ImportedMap(
                map.withZones(zones).withBaseMap(baseMap).withTitle(job.title(), OsmData.CREDIT),
                Crs.DEGREES,
                Optional.of(job.mode()));
    }

    /** The parks if areas are wanted, and else the places. */
    @Override
    public Layer readFeatures(SourceFile file, Selection selection) throws IOException {
        OsmData data = read(file, OsmAreas.taggedAs(PARKS));
        return new Layer(
                selection.wanted() == Feature.Form.AREA
                        ? OsmAreas.features(data, OsmAreas.taggedAs(PARKS), file.log())
                        : OsmPlaces.features(data, file.log()),
                () -> Optional.of(Crs.DEGREES));
    }

    @Override
    public Optional<BaseMap> readBaseMap(SourceFile file, Network network) throws IOException {
        if (!network.projection().onEarth()) {
            throw new InputException("it is a map of the Earth, and the open map is a plain plane");
        }
        OsmData data = read(file, tags -> false);
        return Optional.of(new OsmBaseMap(data, network, file.log()).build(OsmPlaces.features(data, file.log())));
    }

    @Override
    public String creditOf(SourceFile file) {
        return OsmData.CREDIT;
    }

    /** The first block's type follows its length and the two bytes that introduce a string in a protocol buffer. */
    private static boolean isPbf(SourceFile file) {
        return file.hasMagic(6, "OSMHeader");
    }

    private static OsmData read(SourceFile file, Predicate<Map<String, String>> isWantedArea) throws IOException {
        OsmData data = new OsmData(isWantedArea);
        if (isPbf(file)) {
            PbfReader.read(file.bytes(), data);
        } else if (OverpassJson.isDownload(file)) {
            OverpassJson.read(file.bytes(), data);
        } else if (file.syntax() == Syntax.JSON) {
            OverpassJson.read(file.json(), data);
        } else {
            OsmXmlReader.read(file.bytes(), data);
        }
        data.finish();
        return data;
    }
}
