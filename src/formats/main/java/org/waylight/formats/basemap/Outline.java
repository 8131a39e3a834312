package org.waylight.formats.basemap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.engine.map.Point;

/**
 * The pieces of an outline, joined end to end whatever their order and direction.
 *
 * @param rings those that closed, each without a repeat of its first corner
 * @param chains those that did not
 */
public record Outline(List<List<Point>> rings, List<List<Point>> chains) {
    /** Loose ends that are this near to each other, in metres, were meant to meet. */
    private static final double WIDEST_GAP = 10;

    /** With more loose chains than this, the search for gaps would take too long, and there is little to save. */
    private static final int MOST_CHAINS_MENDED = 500;

    /** A piece with fewer than two points is passed over. */
    public static Outline join(List<List<Point>> pieces) {
        List<List<Point>> rings = new ArrayList<>();
        List<List<Point>> open = new ArrayList<>();
        pieces.stream().filter(piece -> piece.size() > 1).forEach(piece -> addAsRingOrChain(piece, 0, rings, open));
        List<List<Point>> chains = new ArrayList<>();
        joinAtSharedEnds(open).forEach(chain -> addAsRingOrChain(chain, 0, rings, chains));
        if (chains.isEmpty() || chains.size() > MOST_CHAINS_MENDED) {
            return new Outline(rings, chains);
        }
        List<List<Point>> loose = new ArrayList<>();
        joinAtSharedEnds(withGapsBridged(chains)).forEach(chain -> addAsRingOrChain(chain, WIDEST_GAP, rings, loose));
        return new Outline(rings, loose);
    }

    /** A point that lies a share of a stretch's length to the right of its middle, where a coast has its sea. */
    public static Point rightOf(Point from, Point to, double share) {
        Point middle = from.towards(to, 0.5);
        return new Point(middle.x() + share * (to.y() - from.y()), middle.y() - share * (to.x() - from.x()));
    }

    static Point lastOf(List<Point> line) {
        return line.get(line.size() - 1);
    }

    private static void addAsRingOrChain(
            List<Point> line, double gap, List<List<Point>> rings, List<List<Point>> open) {
        double apart = line.get(0).distanceTo(lastOf(line));
        if (apart == 0) {
            rings.add(line.subList(0, line.size() - 1));
        } else {
            (apart <= gap && line.size() > 3 ? rings : open).add(line);
        }
    }

    private static List<List<Point>> joinAtSharedEnds(List<List<Point>> pieces) {
        Map<Point, List<Integer>> endingAt = new HashMap<>();
        for (int piece = 0; piece < pieces.size(); piece++) {
            for (Point end : List.of(pieces.get(piece).get(0), lastOf(pieces.get(piece)))) {
                endingAt.computeIfAbsent(end, key -> new ArrayList<>()).add(piece);
            }
        }
        BitSet used = new BitSet();
        List<List<Point>> joined = new ArrayList<>();
        for (int first = 0; first < pieces.size(); first = used.nextClearBit(first)) {
            used.set(first);
            List<Point> chain = new ArrayList<>(pieces.get(first));
            for (int side = 0; side < 2; side++) {
                extend(chain, pieces, endingAt, used);
                Collections.reverse(chain);
            }
            joined.add(chain);
        }
        return joined;
    }

    private static void extend(
            List<Point> chain, List<List<Point>> pieces, Map<Point, List<Integer>> endingAt, BitSet used) {
        while (!chain.get(0).equals(lastOf(chain))) {
            Optional<Integer> next = endingAt.getOrDefault(lastOf(chain), List.of()).stream()
                    .filter(piece -> !used.get(piece))
                    .findFirst();
            if (next.isEmpty()) {
                return;
            }
            used.set(next.get());
            List<Point> piece = new ArrayList<>(pieces.get(next.get()));
            if (!piece.get(0).equals(lastOf(chain))) {
                Collections.reverse(piece);
            }
            chain.addAll(piece.subList(1, piece.size()));
        }
    }

    /** The chains, and a short piece across each gap between two of them. */
    private static List<List<Point>> withGapsBridged(List<List<Point>> chains) {
        List<Point> ends = chains.stream()
                .flatMap(chain -> Stream.of(chain.get(0), lastOf(chain)))
                .toList();
        List<List<Point>> all = new ArrayList<>(chains);
        BitSet bridged = new BitSet();
        for (int one = 0; one < ends.size(); one++) {
            for (int other = (one | 1) + 1; other < ends.size() && !bridged.get(one); other++) {
                if (!bridged.get(other) && ends.get(one).distanceTo(ends.get(other)) <= WIDEST_GAP) {
                    bridged.set(one);
                    bridged.set(other);
                    all.add(List.of(ends.get(one), ends.get(other)));
                }
            }
        }
        return all;
    }
}
