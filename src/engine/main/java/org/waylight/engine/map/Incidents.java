package org.waylight.engine.map;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The incidents loaded with a map, and the area in which they were recorded. */
public record Incidents(List<Incident> all, Coverage coverage) {
    public static final Incidents NONE = new Incidents(List.of());

    public Incidents {
        all = List.copyOf(all);
    }

    /** Incidents whose area is estimated from their positions. */
    public Incidents(List<Incident> all) {
        this(all, Coverage.estimatedFrom(List.copyOf(all)));
    }

    /** The same incidents, recorded in a known area. */
    public Incidents within(Coverage area) {
        return new Incidents(all, area);
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** Each kind with its number of incidents, the commonest first. */
    public Map<String, Integer> kinds() {
        return tally(all.stream().map(Incident::kind));
    }

    public boolean haveTimes() {
        return all.stream().anyMatch(incident -> incident.time() != null);
    }

    public Optional<LocalDate> firstDate() {
        return dates().min(Comparator.naturalOrder());
    }

    public Optional<LocalDate> lastDate() {
        return dates().max(Comparator.naturalOrder());
    }

    private Stream<LocalDate> dates() {
        return all.stream().map(Incident::date).filter(Objects::nonNull);
    }

    /** Counts each word, and orders them by count and then alphabetically. */
    static Map<String, Integer> tally(Stream<String> words) {
        Map<String, Integer> counts = new TreeMap<>();
        words.forEach(word -> counts.merge(word, 1, Integer::sum));
        Map<String, Integer> ranked = new LinkedHashMap<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .forEachOrdered(entry -> ranked.put(entry.getKey(), entry.getValue()));
        return ranked;
    }
}
