package org.waylight.engine.traffic;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.HilbertOrder;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.search.MapIndex;
import org.waylight.engine.search.PageFile;
import org.waylight.engine.search.Search;

/**
 * The access method of Cruz, Nascimento and Macêdo (section 5), which keeps travel times on disk.
 *
 * <p>The day is cut into slots: the paper's time level. Each slot has a directory from vertex to page, the graph level,
 * which here stays in memory. A page of the data level holds the roads of some neighbouring vertices in that slot
 * alone, so a search reads only the times near its departure. Pages are read through an LRU cache. Building writes one
 * record for each vertex and slot.
 */
final class TrafficPages implements MapIndex {
    /** The share of all pages that the cache holds. */
    private static final double CACHED_SHARE = 0.05;
    /** A day has this many slots if some road has over two points for each coarse slot. */
    private static final int FINE_SLOTS = 96;

    private static final int COARSE_SLOTS = 24;

    private final Traffic traffic;
    private final Network network;
    private final PageFile file;
    private final int slotSeconds;
    /** By slot and vertex: where its record begins, counted in doubles from the start of the file. */
    private final long[][] directory;

    private final ByteBuffer page = ByteBuffer.allocate(PageFile.PAGE_BYTES);
    private int pageCount;

    TrafficPages(Traffic traffic, PageFile file) {
        this.traffic = traffic;
        this.file = file;
        network = traffic.network();
        boolean isFine =
                network.roads().anyMatch(road -> network.travel(road).forward().size() > 2 * COARSE_SLOTS);
        directory = new long[isFine ? FINE_SLOTS : COARSE_SLOTS][network.vertexCount()];
        slotSeconds = TimeOfDay.DAY / directory.length;
        int[] vertices =
                HilbertOrder.of(IntStream.range(0, network.vertexCount()).toArray(), network.junctions()::point);
        for (int slot = 0; slot < directory.length; slot++) {
            Search.stopIfCancelled();
            for (int vertex : vertices) {
                write(slot, vertex);
            }
            turnPage();
        }
    }

    @Override
    public boolean catchUp(RoadMap next) {
        return traffic.catchUp(next);
    }

    /** One query's view of the pages. Its cache begins empty, so that its count is the same on every run. */
    final class Reader implements ArcTimes {
        private final Map<Integer, ByteBuffer> cache = new LinkedHashMap<>(16, 0.75f, true);
        private long reads;
        private long position;

        /** How many pages were not in the cache. */
        long reads() {
            return reads;
        }

        /**
         * A vertex's record lists its roads in order. Each has a count of points, and then each point's second within
         * the slot and its travel time.
         */
        @Override
        public double seconds(int arc, double clock) {
            double inDay = clock % TimeOfDay.DAY;
            int slot = (int) (inDay / slotSeconds);
            int vertex = network.tail(arc);
            position = directory[slot][vertex];
            for (int move = network.outgoing().begin(vertex); network.outgoing().arc(move) != arc; move++) {
                int points = (int) readNumber();
                position += 2L * points;
            }
            double wanted = inDay - (double) slot * slotSeconds;
            int points = (int) readNumber();
            double from = readNumber();
            double fromSeconds = readNumber();
            for (int point = 1; ; point++) {
                double to = readNumber();
                double toSeconds = readNumber();
                if (wanted < to || point == points - 1) {
                    return fromSeconds + (toSeconds - fromSeconds) * (wanted - from) / (to - from);
                }
                from = to;
                fromSeconds = toSeconds;
            }
        }

        private double readNumber() {
            long offset = position++ * Double.BYTES;
            int number = (int) (offset / PageFile.PAGE_BYTES);
            ByteBuffer cached = cache.get(number);
            if (cached == null) {
                reads++;
                cached = ByteBuffer.wrap(file.read(number));
                cache.put(number, cached);
                if (cache.size() > Math.max(1, CACHED_SHARE * pageCount)) {
                    cache.remove(cache.keySet().iterator().next());
                }
            }
            return cached.getDouble((int) (offset % PageFile.PAGE_BYTES));
        }
    }

    /** A record begins a new page if it would not fit on this one; only one larger than a page spans two. */
    private void write(int slot, int vertex) {
        double from = (double) slot * slotSeconds;
        Adjacency roads = network.outgoing();
        DoubleStream.Builder builder = DoubleStream.builder();
        for (int move = roads.begin(vertex); move < roads.end(vertex); move++) {
            int arc = roads.arc(move);
            double[] inside = traffic.breakpoints(arc)
                    .filter(clock -> clock > from && clock < from + slotSeconds)
                    .toArray();
            builder.add(inside.length + 2).add(0).add(traffic.seconds(arc, from));
            for (double clock : inside) {
                builder.add(clock - from).add(traffic.seconds(arc, clock));
            }
            builder.add(slotSeconds).add(traffic.seconds(arc, from + slotSeconds));
        }
        double[] record = builder.build().toArray();
        if (record.length * Double.BYTES > page.remaining()) {
            turnPage();
        }
        directory[slot][vertex] = ((long) pageCount * PageFile.PAGE_BYTES + page.position()) / Double.BYTES;
        for (double number : record) {
            if (!page.putDouble(number).hasRemaining()) {
                turnPage();
            }
        }
    }

    private void turnPage() {
        if (page.position() > 0) {
            file.append(page.array());
            page.clear();
            pageCount++;
        }
    }
}
