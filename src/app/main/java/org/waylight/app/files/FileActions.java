package org.waylight.app.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.waylight.app.extension.Imports;
import org.waylight.app.model.Home;
import org.waylight.app.model.MapModel;
import org.waylight.engine.search.Parameter;
import org.waylight.formats.FileTypes;
import org.waylight.formats.io.FileType;
import org.waylight.formats.online.Overpass;
import org.waylight.formats.online.TileSource;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.osm.OsmData;
import org.waylight.formats.project.Project;

/** The actions that ask for a file or a value, and then load or save. */
public final class FileActions implements Imports {
    private static final Parameter.Amount PERCENT = new Parameter.Amount("the number", "", "", "%", 0, 100, 100, 1.0);
    private final MapModel mapModel;
    private final Projects projects;
    private final ImportModel imports;
    private final Online online;
    private final FileOpener opener;
    private final Home home;
    private final Dialogs dialogs;

    public FileActions(
            MapModel mapModel,
            Projects projects,
            ImportModel imports,
            Online online,
            FileOpener opener,
            Home home,
            Dialogs dialogs) {
        this.mapModel = mapModel;
        this.projects = projects;
        this.imports = imports;
        this.online = online;
        this.opener = opener;
        this.home = home;
        this.dialogs = dialogs;
        mapModel.savePrompt.set(this::save);
    }

    public void open() {
        dialogs.open("Open a map, a project or a layer", List.of()).ifPresent(file -> opener.open(List.of(file)));
    }

    @Override
    public Optional<Path> choose(String title, List<FileType> types) {
        return dialogs.open(title, types);
    }

    @Override
    public void addLayer(FileRole role, String title) {
        dialogs.open(title, FileTypes.readable(role)).ifPresent(file -> imports.offer(file, role));
    }

    public void save(Runnable afterwards) {
        Optional.ofNullable(projects.file.get())
                .ifPresentOrElse(file -> projects.saveTo(file, afterwards), () -> saveAs(afterwards));
    }

    public void saveAs(Runnable afterwards) {
        dialogs.save("Save the project", List.of(Project.EXTENSION), file -> projects.saveTo(file, afterwards));
    }

    public void scatter() {
        dialogs.ask(
                "Scatter places",
                "Made-up places take the place of the map's own.",
                values -> mapModel.scatter(PERCENT.parse(values.get(0)) / 100),
                "Places for every 100 junctions",
                "1");
    }

    public void safetyFromAttribute() {
        dialogs.ask(
                "Safety from an attribute",
                "The attribute or tag must hold a number for each road. Higher is safer.",
                values -> mapModel.useSafetyAttribute(values.get(0)),
                "Attribute",
                "");
    }

    public void download() {
        String shown = online.areaInView()
                .map(area -> String.format(
                        Locale.ROOT, "%.4f, %.4f, %.4f, %.4f", area.minY(), area.minX(), area.maxY(), area.maxX()))
                .orElse("");
        dialogs.ask(
                "Download this area",
                "This goes online for OpenStreetMap's roads, places and base map, of at most " + Overpass.MOST_SQUARE_KM
                        + " km².",
                values -> {
                    online.download(values.get(1), Overpass.area(values.get(0)));
                    home.put("overpass", values.get(1));
                },
                "South, west, north, east",
                shown,
                "Overpass server",
                home.get("overpass", Overpass.USUAL_ADDRESS));
    }

    public void toggleTiles() {
        if (online.showsTiles()) {
            online.hideTiles();
            return;
        }
        dialogs.ask(
                "Background tiles",
                "This goes online for the tiles that are on screen, until you turn them off.",
                values -> {
                    online.showTiles(values.get(0), values.get(1));
                    home.put("tiles", values.get(0));
                    home.put("tilesCredit", values.get(1));
                },
                "Address",
                home.get("tiles", TileSource.USUAL_TEMPLATE),
                "Credit",
                home.get("tilesCredit", OsmData.CREDIT));
    }
}
