package org.waylight.cli.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.waylight.cli.parts.Flag;
import org.waylight.cli.parts.Flag.Value;
import org.waylight.cli.parts.QuestionCli;
import org.waylight.engine.Catalog;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.Breakpoint;
import org.waylight.formats.request.QueryKeys;

/** Lists the flags of the command {@code query}: those of every query, then those that each question brings. */
final class QueryFlags {
    private static final List<Flag> SHARED = List.of(
            Flag.of(
                    "--from",
                    Value.PLACE,
                    "PLACE",
                    "The start: LAT,LON (X,Y on a plane), a vertex's id, or ROAD@OFFSET."),
            Flag.of("--to", Value.PLACE, "PLACE", "The end of a route, written like --from."),
            Flag.of(
                    "--starts",
                    Value.TEXT,
                    "FILE",
                    "Ask from every point of a file, in the place of --from; needs --table."),
            Flag.of("--destinations", Value.TEXT, "FILE", "With --starts, ask for every pair, in the place of --to."),
            Flag.of("--table", Value.TEXT, "FILE", "The CSV file for the answers of --starts."),
            Flag.of("--starts-crs", Value.TEXT, "CRS", "The coordinate system of --starts."),
            Flag.of("--destinations-crs", Value.TEXT, "CRS", "The coordinate system of --destinations."),
            Flag.of("--algorithm", Value.TEXT, "ID", "One of the question's algorithms."),
            Flag.of("--without", Value.WORDS, "RULE", "Pruning rules to turn off, such as rule2."),
            Flag.of("--max-snap", Value.NUMBER, "METRES", "How far the start may be from a road (default 500)."),
            Flag.of(
                    "--save",
                    Value.TEXTS,
                    "FILE",
                    "Also write a picture, a film, a page, a worksheet, features or the trace, by its extension; "
                            + "may be repeated."),
            Flag.of(
                    "--exercise",
                    Value.WHOLE_NUMBER,
                    "SEED",
                    "Chooses the questions of a saved worksheet (default 1)."),
            Flag.of("--size", Value.WHOLE_NUMBERS, "W,H", "Of a saved picture or film, in pixels (default 1600,900)."),
            Flag.of("--steps", Value.WHOLE_NUMBERS, "FIRST,LAST", "Of a saved film; a picture shows the last."),
            Flag.of("--film-seconds", Value.NUMBER, "N", "How long a saved film lasts, from 1 to 300 (default 6)."),
            Flag.of("--break", Value.TEXT, "CONDITION", "List the steps that meet it: " + Breakpoint.EXAMPLES + "."),
            Flag.of("--why", Value.TEXT, "POI", "Say why a place is in the answer, or is not.")
                    .at("why", "poi"),
            Flag.of("--against", Value.TEXT, "ID", "Say where another algorithm's run first differs.")
                    .at("against", "algorithm"),
            Flag.of(
                            "--against-trace",
                            Value.TEXT,
                            "FILE",
                            "Say where another program's trace first settles something else.")
                    .at("against", "trace"),
            Flag.toggle("--index-build", "Run the building of the algorithm's index in the place of its search."),
            Flag.toggle("--checks", "Run the debugger's checks, and give the first step that breaks each."),
            Flag.of("--at-step", Value.WHOLE_NUMBER, "N", "Show the algorithm's variables after this step."),
            Flag.of("--theme", Value.TEXT, "THEME", "Of a saved picture: dark (default) or light."));

    private final Set<String> taken;
    private final Map<String, Flag> byName = new LinkedHashMap<>();

    private QueryFlags(Set<String> taken) {
        this.taken = taken;
    }

    /** A name such as "--minLevel" as "--min-level". */
    static String dashed(String name) {
        return name.replaceAll("(?<=[a-z])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }

    /** The names that are taken are those of the command's other flags. */
    static List<Flag> all(Set<String> taken) {
        QueryFlags flags = new QueryFlags(taken);
        Stream.of(SHARED, MapFlags.flagsOfFile(QueryKeys.STARTS), MapFlags.flagsOfFile(QueryKeys.DESTINATIONS))
                .flatMap(List::stream)
                .forEach(flag -> flags.byName.put(flag.name(), flag));
        for (Question question : Catalog.questions()) {
            Catalog.algorithms(question).stream()
                    .flatMap(algorithm -> Query.parametersOf(algorithm).stream())
                    .map(Flag::of)
                    .forEach(flag -> flags.addWithDashes(question, flag));
        }
        for (Question question : Catalog.questions()) {
            QuestionCli.of(question).queryFlags().forEach(flag -> flags.add(question, flag));
        }
        return List.copyOf(flags.byName.values());
    }

    /**
     * The help lists a parameter such as minLevel as {@code --min-level}. The flag that is spelt like its id works too.
     */
    private void addWithDashes(Question question, Flag flag) {
        String dashed = dashed(flag.name());
        add(question, flag.named(dashed));
        if (!dashed.equals(flag.name())) {
            add(question, flag.describedAs(""));
        }
    }

    /**
     * Flags of one name and meaning become one, with all their descriptions. A flag whose name already has another
     * meaning gets its question's id before it, so that a plug-in can call its parameters what it likes.
     */
    private void add(Question question, Flag flag) {
        Flag known = byName.get(flag.name());
        boolean clashes = taken.contains(flag.name())
                || (known != null
                        && !(known.value() == flag.value() && known.keys().equals(flag.keys())));
        if (clashes) {
            add(question, flag.named("--" + question.id() + flag.name().substring(1)));
        } else if (known == null) {
            byName.put(flag.name(), flag);
        } else if (!known.description().contains(flag.description())) {
            byName.put(flag.name(), known.describedAs(known.description() + " " + flag.description()));
        }
    }
}
