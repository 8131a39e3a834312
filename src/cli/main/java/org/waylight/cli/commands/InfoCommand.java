package org.waylight.cli.commands;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import org.waylight.cli.parts.AlignedTable;
import org.waylight.cli.parts.QuestionCli;
import org.waylight.engine.map.BaseMap;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.Words;
import org.waylight.formats.report.ImportReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints a table of what a map holds, to which the questions add their own rows, and then how each file was read. */
@Command(
        name = "info",
        description = "Say what a map holds, and how its files were read.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class InfoCommand implements Subcommand {
    private static final int KINDS_SHOWN = 5;

    private final Console console;

    @Mixin
    private MapFlags mapFlags = new MapFlags();

    InfoCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        OpenedMap opened = mapFlags.open(console).opened();
        RoadMap map = opened.map();
        Network network = map.network();
        Bounds bounds = network.junctions().bounds();
        AlignedTable table = new AlignedTable();
        table.add(
                "Map",
                map.title()
                        + opened.mode().map(mode -> " (" + Words.of(mode) + ")").orElse(""));
        table.add("Junctions", Units.number(network.junctions().count()));
        table.add("Roads", describeRoads(network));
        if (network.restrictsTurns()) {
            table.add("Forbidden turns", Units.number(network.restrictions().size()));
        }
        table.add("Coordinates", opened.crs().name());
        table.add(
                "Extent",
                corner(network, bounds.minX(), bounds.minY()) + " to " + corner(network, bounds.maxX(), bounds.maxY()));
        table.add("POIs", withKinds(map.pois().count(), map.pois().kinds()));
        table.add(
                "Incidents",
                withKinds(map.incidents().all().size(), map.incidents().kinds()));
        BaseMap baseMap = map.baseMap();
        if (!baseMap.features().isEmpty()) {
            table.add(
                    "Base map",
                    Units.count(baseMap.buildingCount(), "building") + ", "
                            + Units.count(baseMap.waterCount(), "water area") + ", "
                            + Units.count(baseMap.greenCount(), "green area"));
        }
        QuestionCli.all().forEach(part -> part.addInfo(map, table));
        if (!map.credit().isEmpty()) {
            table.add("Credit", map.credit());
        }
        table.print(console.out());
        opened.reports().forEach(this::print);
        return SUCCESS;
    }

    /** The warnings are left out, since they have gone to standard error. */
    private void print(ImportReport report) {
        AlignedTable table = new AlignedTable();
        report.columns().forEach((meaning, column) -> table.add("  " + meaning.title(), column));
        report.oneWayCodes().ifPresent(codes -> table.add("  One-way codes", codes.inWords()));
        report.leftOut().forEach(some -> table.add("  Left out", some.inWords()));
        report.notes().forEach(note -> table.add("  Note", note));
        if (!report.columns().isEmpty()
                || !report.leftOut().isEmpty()
                || !report.notes().isEmpty()) {
            console.out().println();
            console.out().println(AlignedTable.withoutControls(report.title()));
            table.print(console.out());
        }
    }

    private static String describeRoads(Network network) {
        long oneWay = network.roads().filter(network::isOneWay).count();
        long cutOff =
                network.roads().filter(road -> !network.isInMainNetwork(road)).count();
        return Units.number(network.roadCount()) + ", " + Units.distance(Units.metres(network.totalLengthMm()))
                + " in all; " + Units.number((double) oneWay) + " one-way; " + Units.number((double) cutOff)
                + " off the main network";
    }

    private static String corner(Network network, double x, double y) {
        return network.projection().format(new Point(x, y));
    }

    private static String withKinds(int count, Map<String, Integer> kinds) {
        String commonest = kinds.entrySet().stream()
                .filter(kind -> !kind.getKey().isEmpty())
                .limit(KINDS_SHOWN)
                .map(kind -> kind.getKey() + " " + Units.number(kind.getValue()))
                .collect(joining(", "));
        return Units.number(count)
                + (commonest.isEmpty() ? "" : " (" + commonest + (kinds.size() > KINDS_SHOWN ? ", …)" : ")"));
    }
}
