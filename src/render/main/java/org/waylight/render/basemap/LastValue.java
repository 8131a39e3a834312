package org.waylight.render.basemap;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.function.Function;

/**
 * Keeps what was last worked out from a key, for the many tiles that need the same. The memory may be reclaimed, so it
 * never holds on to a map that has been closed. It is safe to use from any thread.
 */
final class LastValue<K, V> {
    private final Function<K, V> source;
    private volatile SoftReference<Map.Entry<K, V>> last = new SoftReference<>(null);

    LastValue(Function<K, V> source) {
        this.source = source;
    }

    V of(K key) {
        Map.Entry<K, V> known = last.get();
        if (known == null || !known.getKey().equals(key)) {
            known = Map.entry(key, source.apply(key));
            last = new SoftReference<>(known);
        }
        return known.getValue();
    }
}
