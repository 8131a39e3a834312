package org.waylight.formats.layers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Incidents;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.Zone;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.io.Archive;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.options.LayerFile;
import org.waylight.formats.options.TrafficOptions;
import org.waylight.formats.options.ZoneOptions;
import org.waylight.formats.spi.Formats;
import org.waylight.formats.spi.SourceFile;
import org.waylight.formats.spi.Syntax;

/** Reads the files of layers for one road network. Each warning is given the name of the file that caused it. */
public final class LayerLoader {
    private final Network network;
    private final Crs mapCrs;
    private final Progress progress;
    private final Consumer<String> warn;

    /** Makes something of an open file. */
    private interface Reader<T> {
        T read(SourceFile file, Selection selection) throws IOException;
    }

    /** The coordinate system is that of the map's own file, which a layer that declares none may share. */
    public LayerLoader(Network network, Crs mapCrs, Progress progress, Consumer<String> warn) {
        this.network = network;
        this.mapCrs = mapCrs;
        this.progress = progress;
        this.warn = warn;
    }

    /** A table may place its POIs by vertex, or by road and offset. All others snap to the nearest road. */
    public List<Poi> pois(LayerFile source) {
        return open(source, FileRole.POIS, (file, selection) -> {
            Optional<List<Poi>> placed =
                    file.syntax() == Syntax.TEXT && selection.columns().isEmpty()
                            ? PoiTable.read(selection.applyTo(file.text()), network)
                            : Optional.empty();
            return placed.isPresent() ? placed.get() : points(file, selection).pois();
        });
    }

    public Incidents incidents(LayerFile source) {
        return open(source, FileRole.INCIDENTS, (file, selection) -> points(file, selection)
                .incidents());
    }

    public List<Zone> zones(ZoneOptions.FromFile source) {
        return open(source.file(), FileRole.ZONES, (file, selection) -> {
            Layer layer = features(file, selection);
            List<Zone> zones = new ZoneLayer(network.projection(), crsOf(layer, selection), source.radiusMetres())
                    .read(layer.features(), file::warn);
            requireSomeOnMap(zones);
            return zones;
        });
    }

    /** The map, which must have this loader's network, with the travel times of a table. */
    public RoadMap withTraffic(RoadMap map, Path table, TrafficOptions options) {
        return open(new LayerFile(table, options.options()), FileRole.TRAFFIC, (file, selection) -> {
            if (file.syntax() != Syntax.TEXT) {
                throw new InputException("traffic is read from a table such as CSV, and this is none");
            }
            return TrafficImport.apply(map, selection.applyTo(file.text()), file.name(), options.unit(), file::warn);
        });
    }

    private <T> T open(LayerFile source, FileRole role, Reader<T> reader) {
        Selection selection = Selection.of(source.options(), role);
        return Formats.open(
                source.path(),
                Archive.Choice.exactly(selection.layer()),
                progress,
                warning -> warn.accept(source.path().getFileName() + ": " + warning),
                (file, members) -> reader.read(file, selection));
    }

    private PointLayer points(SourceFile file, Selection selection) throws IOException {
        Layer layer = features(file, selection);
        return new PointLayer(network, layer.features(), crsOf(layer, selection), file::warn).requireSomeOnMap();
    }

    private Layer features(SourceFile file, Selection selection) throws IOException {
        Layer layer = selection.applyTo(Formats.featureReaderFor(file).readFeatures(file, selection));
        return layer.withAxesFitting(
                network.projection().unproject(network.junctions().bounds().centre()));
    }

    /** Coordinates in no named system are degrees if they look like it, and else in the system of the map's file. */
    private Crs crsOf(Layer layer, Selection selection) {
        if (selection.crs().isPresent() || !mapCrs.onEarth()) {
            return selection.crs().orElse(mapCrs);
        }
        boolean looksLikeDegrees = layer.looksLikeDegrees();
        Crs crs = layer.declared().get().orElse(looksLikeDegrees ? Crs.DEGREES : mapCrs);
        if (crs == Crs.DEGREES && !looksLikeDegrees) {
            throw Crs.undeclared();
        }
        return crs;
    }

    private void requireSomeOnMap(List<Zone> zones) {
        if (zones.isEmpty()) {
            throw new InputException("there are no zones in it: it has no polygons and no points");
        }
        Bounds roads = network.junctions().bounds();
        if (network.roadCount() > 0
                && zones.stream().noneMatch(zone -> boundsOf(zone).overlaps(roads))) {
            throw Snap.tooFar(network, zones.get(0).centre(), Snap.DEFAULT_LIMIT_METRES)
                    .in("no zone is on this map; for \"" + zones.get(0).id() + "\"");
        }
    }

    private static Bounds boundsOf(Zone zone) {
        if (zone instanceof Zone.Circle circle) {
            return Bounds.of(List.of(circle.centre())).grownBy(circle.radiusMetres());
        }
        return Bounds.of(
                ((Zone.Polygon) zone).rings().stream().flatMap(List::stream).toList());
    }
}
