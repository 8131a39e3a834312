package org.waylight.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.waylight.engine.map.Point;

/**
 * Writes a made-up city as OSM XML, to time the base map at a size that no bundled map has. Its blocks lie on a bent
 * grid beside a sea, with named streets, parks, ponds, districts and shops.
 */
final class GeneratedCity {
    private static final double BLOCK_METRES = 110;
    private static final int BUILDINGS_ALONG = 4;
    private static final double METRES_IN_A_DEGREE = 111_320;
    private static final double LATITUDE = 45;

    private final int blocks;
    private final Random random = new Random(1);
    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private long lastNode;
    private long lastWay;

    private GeneratedCity(int blocks) {
        this.blocks = blocks;
    }

    static void write(int buildings, Path file) throws IOException {
        GeneratedCity city =
                new GeneratedCity((int) Math.ceil(Math.sqrt(buildings / (0.9 * BUILDINGS_ALONG * BUILDINGS_ALONG))));
        city.addStreets();
        int left = buildings;
        for (int block = 0; block < city.blocks * city.blocks; block++) {
            left -= city.addBlock(block % city.blocks, block / city.blocks, left);
        }
        city.way(
                city.line(List.of(
                        new Point(-9, -0.6), new Point(city.blocks / 2.0, -1.5), new Point(city.blocks + 9.0, -0.6))),
                "natural=coastline");
        Files.writeString(file, "<osm version='0.6'>\n" + city.nodes + city.ways + "</osm>\n");
    }

    private void addStreets() {
        int side = blocks + 1;
        long first = lastNode + 1;
        IntStream.range(0, side * side).forEach(i -> node(i % side, Math.floorDiv(i, side)));
        for (int i = 0; i < side; i++) {
            long across = i;
            String kind = "highway=" + (i % 16 == 0 ? "primary" : i % 4 == 0 ? "tertiary" : "residential");
            String oneWay = "oneway=" + (i % 4 == 1 ? "yes" : "no");
            way(
                    LongStream.range(0, side)
                            .map(j -> first + across * side + j)
                            .toArray(),
                    kind,
                    oneWay,
                    "name=Street " + (i + 1));
            way(
                    LongStream.range(0, side)
                            .map(j -> first + j * side + across)
                            .toArray(),
                    kind,
                    oneWay,
                    "name=Avenue " + (i + 1));
        }
    }

    /** Returns how many buildings it got. */
    private int addBlock(int x, int y, int most) {
        if (x % 12 == 6 && y % 12 == 6) {
            node(x + 0.5, y + 0.5, "place=suburb", "name=District " + x / 12 + "-" + y / 12);
        }
        node(
                x + 0.2 + 0.6 * random.nextDouble(),
                y + 0.12,
                "amenity=" + List.of("cafe", "school", "pharmacy", "pub").get(random.nextInt(4)),
                "name=Place " + lastNode);
        if (random.nextInt(14) == 0 || most == 0) {
            area(
                    x + 0.08,
                    y + 0.08,
                    0.84,
                    random.nextInt(4) == 0 ? "natural=water" : "leisure=park",
                    "name=Green " + lastWay);
            return 0;
        }
        int count = Math.min(most, BUILDINGS_ALONG * BUILDINGS_ALONG);
        for (int i = 0; i < count; i++) {
            area(
                    x + 0.1 + 0.2 * (i % BUILDINGS_ALONG),
                    y + 0.1 + 0.2 * Math.floorDiv(i, BUILDINGS_ALONG),
                    0.13 + 0.06 * random.nextDouble(),
                    "building=yes");
        }
        return count;
    }

    /** An L-shaped area of six corners, about as many as real buildings have. */
    private void area(double x, double y, double size, String... tags) {
        double notch = size * (0.5 + 0.4 * random.nextDouble());
        long[] ring = line(List.of(
                new Point(x, y),
                new Point(x + size, y),
                new Point(x + size, y + notch),
                new Point(x + notch, y + notch),
                new Point(x + notch, y + size),
                new Point(x, y + size)));
        way(LongStream.concat(Arrays.stream(ring), LongStream.of(ring[0])).toArray(), tags);
    }

    private long[] line(List<Point> points) {
        return points.stream().mapToLong(point -> node(point.x(), point.y())).toArray();
    }

    /** The position is in blocks. */
    private long node(double x, double y, String... tags) {
        double east =
                BLOCK_METRES * (x + 1.5 * Math.sin(y / 9)) / METRES_IN_A_DEGREE / Math.cos(Math.toRadians(LATITUDE));
        double north = BLOCK_METRES * (y + 0.4 * Math.sin(x / 7)) / METRES_IN_A_DEGREE;
        nodes.append(String.format(
                Locale.ROOT,
                "<node id='%d' lat='%.7f' lon='%.7f'>%s</node>%n",
                ++lastNode,
                LATITUDE + north,
                east,
                xmlOf(tags)));
        return lastNode;
    }

    private void way(long[] through, String... tags) {
        ways.append("<way id='").append(++lastWay).append("'>");
        Arrays.stream(through)
                .forEach(node -> ways.append("<nd ref='").append(node).append("'/>"));
        ways.append(xmlOf(tags)).append("</way>\n");
    }

    private static String xmlOf(String... tags) {
        return Arrays.stream(tags)
                .map(tag -> "<tag k='" + tag.replace("=", "' v='") + "'/>")
                .collect(joining());
    }
}
