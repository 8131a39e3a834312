package org.waylight.engine.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Made-up POIs for maps that bring none, and for experiments. */
public final class RandomPois {
    public static final String KIND = "scattered";

    private RandomPois() {}

    /**
     * Puts POIs on distinct random junctions, at least one if the density is above 0. The same seed gives the same
     * POIs.
     */
    public static List<Poi> scatter(Network network, double perVertex, long seed) {
        if (!(perVertex >= 0 && perVertex <= 1)) {
            throw new InputException("scatter must be from 0 to 1 POIs per vertex, not " + Units.number(perVertex));
        }
        int[] vertices = IntStream.range(0, network.junctions().count()).toArray();
        long count =
                Math.min(vertices.length, perVertex == 0 ? 0 : Math.max(1, Math.round(perVertex * vertices.length)));
        Random random = new Random(seed);
        List<Poi> pois = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int pick = i + random.nextInt(vertices.length - i);
            pois.add(new Poi("scattered-" + (i + 1), "Place " + (i + 1), KIND, Location.atVertex(vertices[pick])));
            vertices[pick] = vertices[i];
        }
        return pois;
    }
}
