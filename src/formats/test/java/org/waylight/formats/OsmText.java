package org.waylight.formats;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;

/** Builds OSM XML. Positions are metres east and north, as in {@link FileCase}. Ways are numbered from 1. */
final class OsmText {
    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder rest = new StringBuilder();
    private int count;

    /** Each node is its id, its position and any tags, as in "5 50 0 barrier=bollard". */
    OsmText(String... specifications) {
        for (String node : specifications) {
            String[] words = node.split(" ");
            nodes.append("<node id='%s' lon='%s' lat='%s'>%s</node>\n"
                    .formatted(
                            words[0],
                            FileCase.lon(Double.parseDouble(words[1])),
                            FileCase.lat(Double.parseDouble(words[2])),
                            tags(node)));
        }
    }

    /** A block of 100 m by 100 m, with the corners 1 to 4 and a node 5 in the middle of its south side. */
    static OsmText block(String tagsOfNode5) {
        return new OsmText("1 0 0", "2 100 0", "3 100 100", "4 0 100", ("5 50 0 " + tagsOfNode5).strip());
    }

    /** A residential street, given as its nodes and any further tags. */
    OsmText street(String specification) {
        return way(specification.contains("highway=") ? specification : specification + " highway=residential");
    }

    OsmText way(String specification) {
        String refs = Stream.of(specification.split(" "))
                .filter(word -> word.matches("\\d+"))
                .map("<nd ref='%s'/>"::formatted)
                .collect(joining());
        rest.append("<way id='%d'>%s%s</way>\n".formatted(++count, refs, tags(specification)));
        return this;
    }

    /** A member is its role, and then n or w with its id, as in "from/w1 via/n2 to/w3 type=restriction". */
    OsmText relation(String specification) {
        String members = Stream.of(specification.split(" "))
                .filter(word -> word.matches("\\w+/[nw]\\d+"))
                .map(word -> word.split("/"))
                .map(parts -> "<member type='%s' ref='%s' role='%s'/>"
                        .formatted(parts[1].startsWith("n") ? "node" : "way", parts[1].substring(1), parts[0]))
                .collect(joining());
        rest.append("<relation id='%d'>%s%s</relation>\n".formatted(100 + ++count, members, tags(specification)));
        return this;
    }

    @Override
    public String toString() {
        return "<osm>\n" + nodes + rest + "</osm>";
    }

    private static String tags(String specification) {
        return Stream.of(specification.split(" "))
                .filter(word -> word.contains("="))
                .map(word -> "<tag k='%s' v='%s'/>"
                        .formatted((Object[]) word.replace('~', ' ').split("=", 2)))
                .collect(joining());
    }
}
