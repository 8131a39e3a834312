package org.waylight.formats;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.io.Progress;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.project.Project;

/**
 * A block of streets with a footway across it, from the middle of its south side (node 5) to that of its north side
 * (node 6). On foot the south side is the roads w1 and w1-2, and by car it is w1 alone. The north side, w3, is one-way
 * against the order of its nodes. A path, w6, leads 900 m north to a viewpoint, far from any street.
 */
abstract class ModeCase extends FileCase {
    static final String TOWN = new OsmText(
                    "1 0 0",
                    "2 200 0",
                    "3 200 100",
                    "4 0 100",
                    "5 80 0",
                    "6 80 100",
                    "7 80 1000",
                    "20 85 30 amenity=cafe",
                    "21 195 50 amenity=school",
                    "22 82 990 tourism=viewpoint")
            .street("1 5 2")
            .street("2 3")
            .street("4 6 3 oneway=-1")
            .street("4 1")
            .way("5 6 highway=footway")
            .way("6 7 highway=footway")
            .toString();

    String town;

    @BeforeEach
    void writeTown() {
        town = write("town.osm", TOWN);
    }

    static OpenedMap switched(OpenedMap opened, TravelMode... modes) {
        OpenedMap last = opened;
        for (TravelMode mode : modes) {
            last = ModeSwitch.to(mode, last, Progress.SILENT);
        }
        return last;
    }

    String save(OpenedMap opened, String name) {
        Project.write(opened.map(), opened.snapshot(), opened.origin(), folder.resolve(name));
        return folder.resolve(name).toString();
    }

    static int road(OpenedMap opened, String id) {
        return opened.map().network().indexOf(id);
    }

    static OpenedMap close(OpenedMap opened, String id) {
        return opened.with(MapEdits.removeRoad(opened.map(), road(opened, id)));
    }

    static OpenedMap paint(OpenedMap opened, String id, int level) {
        return opened.with(MapEdits.paint(opened.map(), level, road(opened, id)));
    }

    static List<String> roadIds(OpenedMap opened) {
        Network network = opened.map().network();
        return network.roads().mapToObj(network::id).toList();
    }

    static List<String> poiIds(OpenedMap opened) {
        return opened.map().pois().list().stream().map(Poi::id).toList();
    }

    /** All that a map holds, in a form that can be compared. */
    static String whole(OpenedMap opened) {
        return PlainMapWriter.toJson(opened.map()).toPrettyString();
    }
}
