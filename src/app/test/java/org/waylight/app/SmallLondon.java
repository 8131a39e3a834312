package org.waylight.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Made-up streets and crimes in the middle of London, in the forms of OpenStreetMap and of data.police.uk. */
final class SmallLondon {
    private static final int SIDE = 12;

    private SmallLondon() {}

    /** Returns the file of crimes and then that of the streets. */
    static List<Path> writeTo(Path folder) throws IOException {
        return List.of(
                Files.writeString(folder.resolve("2024-05-metropolitan-street.csv"), crimes()),
                Files.writeString(folder.resolve("london.osm"), streets()));
    }

    private static String streets() {
        StringBuilder xml = new StringBuilder("<osm version='0.6'>\n");
        for (int node = 0; node < SIDE * SIDE; node++) {
            xml.append("<node id='" + (node + 1) + "' lat='" + latitude(node / SIDE) + "' lon='"
                            + longitude(node % SIDE) + "'>")
                    .append(node % 17 == 3 ? "<tag k='amenity' v='pub'/>" : "")
                    .append("</node>\n");
        }
        for (int way = 0; way < 2 * SIDE; way++) {
            xml.append("<way id='" + (way + 1) + "'>");
            for (int along = 0; along < SIDE; along++) {
                xml.append("<nd ref='" + (1 + (way < SIDE ? way * SIDE + along : along * SIDE + way - SIDE)) + "'/>");
            }
            xml.append("<tag k='highway' v='residential'/><tag k='name' v='Street " + way + "'/></way>\n");
        }
        return xml.append("</osm>\n").toString();
    }

    private static String crimes() {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("Crime ID,Month,Longitude,Latitude,Location,Crime type\n");
        for (int crime = 0; crime < 300; crime++) {
            rows.append(crime + ",2024-05," + longitude(random.nextDouble() * (SIDE - 1)) + ","
                    + latitude(random.nextDouble() * random.nextDouble() * (SIDE - 1))
                    + ",On or near a street,Robbery\n");
        }
        return rows.toString();
    }

    private static double latitude(double row) {
        return 51.508 + 0.0009 * row;
    }

    private static double longitude(double column) {
        return -0.14 + 0.0014 * column;
    }
}
