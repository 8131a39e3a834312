package org.waylight.engine.search;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waylight.engine.trace.Listing;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;

/**
 * An algorithm's pseudo-code, in which the lines that trace events point at have names. A trace stores line numbers,
 * and they are worked out here, so inserting a line cannot misnumber an event. Immutable.
 *
 * <pre>{@code
 * static final PseudoCode CODE = PseudoCode.begin()
 *         .line("g[A] ← 0;  Q ← {A}", START)
 *         .line("until B is settled:")
 *         .line("  u ← pop the least g", SETTLE)
 *         .line("  push each v that u brings nearer", QUEUE);
 * }</pre>
 */
public final class PseudoCode {
    /** The name of a line: a {@link SearchStep}, a {@link PruningRule}, or a constant of the algorithm's own enum. */
    public interface Name {
        /** For a line that gives paths up, the words that end the sentence "Pruned: …". Empty for the usual ones. */
        default String reason() {
            return "";
        }
    }

    private final List<String> lines;
    private final List<Algorithm.Link> links;
    private final Map<Name, Integer> numbers;

    /**
     * A copy of the {@link SearchStep} entries of {@link #numbers}. Every query looks these up, and an index query is
     * so short that hashing them shows in its time.
     */
    private final EnumMap<SearchStep, Integer> stepNumbers = new EnumMap<>(SearchStep.class);

    private PseudoCode(List<String> lines, List<Algorithm.Link> links, Map<Name, Integer> numbers) {
        this.lines = lines;
        this.links = links;
        this.numbers = numbers;
        numbers.forEach((name, number) -> {
            if (name instanceof SearchStep step) {
                stepNumbers.put(step, number);
            }
        });
    }

    /** The pseudo-code that a run followed: its algorithm's usual one, unless the run chose another. */
    public static Listing followedBy(Algorithm algorithm, Trace trace) {
        return trace.listing().orElseGet(() -> new Listing(algorithm.pseudoCode(), algorithm.citation()));
    }

    /** A listing with no lines yet. */
    public static PseudoCode begin() {
        return new PseudoCode(List.of(), List.of(), Map.of());
    }

    /**
     * This listing with one more line, which may have any number of names.
     *
     * @throws IllegalArgumentException if another line has one of the names
     */
    public PseudoCode line(String text, Name... names) {
        Map<Name, Integer> named = new HashMap<>(numbers);
        for (Name name : names) {
            if (named.put(name, lines.size() + 1) != null) {
                throw new IllegalArgumentException("the line \"" + text + "\" repeats the name " + name);
            }
        }
        return new PseudoCode(append(lines, text), links, named);
    }

    /** Adds the lines of a loop that relaxes the roads (u, v) as Dijkstra's algorithm does, indented by two spaces. */
    public PseudoCode relaxing() {
        return line("  for each road (u, v):")
                .line("    if v is settled: skip it", SearchStep.CLOSED)
                .line("    if g[u] + w(u,v) ≥ g[v]: skip it", SearchStep.DISCARD)
                .line("    if v is in Q: take it out ▷ decrease", SearchStep.REPLACE)
                .line("    g[v] ← g[u] + w(u,v);  push v", SearchStep.QUEUE);
    }

    /** Adds one line that stands for a whole search, and so takes its start, settle and queue events. */
    public PseudoCode searchLine(String text, Name... otherNames) {
        return line(
                text,
                Stream.concat(Stream.of(SearchStep.START, SearchStep.SETTLE, SearchStep.QUEUE), Stream.of(otherNames))
                        .toArray(Name[]::new));
    }

    /**
     * Adds a line of an index build, with the meaning of the link events that point at it.
     *
     * @throws IllegalStateException if an earlier line has no link, since {@link Algorithm#links} is indexed by line
     */
    public PseudoCode linkLine(String text, Name name, Algorithm.Link link) {
        if (links.size() < lines.size()) {
            throw new IllegalStateException("the line \"" + text + "\" has a link, so all lines before it need one");
        }
        PseudoCode longer = line(text, name);
        return new PseudoCode(longer.lines, append(links, link), longer.numbers);
    }

    /**
     * Begins the next phase of an algorithm that runs several searches. The text and the numbering carry on, but the
     * names start afresh, so that each phase can have its own line for each {@link SearchStep}.
     */
    public PseudoCode nextPhase() {
        return new PseudoCode(lines, links, Map.of());
    }

    /** The text, earlier phases included, for {@link Algorithm#pseudoCode}. */
    public List<String> lines() {
        return lines;
    }

    /** The text with its source, for a run that {@linkplain Tracer#follow follows} it in the place of the usual one. */
    public Listing citing(String citation) {
        return new Listing(lines, citation);
    }

    /** For {@link Algorithm#links}. */
    public List<Algorithm.Link> links() {
        return links;
    }

    /** Whether a line of this phase has the name. */
    public boolean has(Name name) {
        return numbers.containsKey(name);
    }

    /**
     * The number, counted from 1, of this phase's line with a name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public int number(Name name) {
        Integer number = name instanceof SearchStep step ? stepNumbers.get(step) : numbers.get(name);
        if (number == null) {
            throw new IllegalArgumentException("no line is named " + name + " in the pseudo-code " + lines);
        }
        return number;
    }

    private static <T> List<T> append(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
