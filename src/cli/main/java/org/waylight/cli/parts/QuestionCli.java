package org.waylight.cli.parts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.cli.experiment.Experiment;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.QuestionPart;
import org.waylight.engine.search.QuestionParts;

/**
 * A question's part in the command line. The defaults suit any question, and its parameters become flags and request
 * keys by themselves, so a part is needed only to add to that. It is registered by one line in {@code
 * META-INF/services/org.waylight.cli.parts.QuestionCli}.
 */
public interface QuestionCli extends QuestionPart {
    QuestionParts<QuestionCli> PARTS = new QuestionParts<>(QuestionCli.class, question -> true);

    static QuestionCli of(Question question) {
        return PARTS.of(question);
    }

    /** The built-in parts in the order of their registration, and then those of the plug-ins that are loaded. */
    static List<QuestionCli> all() {
        return Stream.concat(
                        PARTS.builtIn().stream(), Catalog.questions().stream().map(PARTS::of))
                .distinct()
                .toList();
    }

    /** Reads the question's own keys from a {@code query} request, and will write the reply. */
    default QueryHandler handler(QueryContext context) {
        return new QueryHandler(context);
    }

    /** Prints that reply for the command {@code query}. */
    default ReplyPrinter printer(PrintWriter out, RoadMap map) {
        return new ReplyPrinter(out, map);
    }

    /** The flags of {@code query} that stand for the keys which its {@link #handler} reads. */
    default List<Flag> queryFlags() {
        return List.of();
    }

    /** Adds the value of {@code --seed} to a request that was made from flags, if something in it is random. */
    default void addSeed(ObjectNode request, int seed) {}

    /** The flags that stand for the settings of the maps that are generated for it. */
    default List<Flag> mapFlags() {
        return List.of();
    }

    /** The subjects that it adds to the {@code inspect} request. */
    default List<Inspection> inspections() {
        return List.of();
    }

    /** Adds its rows, each a heading and a text, to what the command {@code info} says of a map. */
    default void addInfo(RoadMap map, AlignedTable table) {}

    /** The experiment of the paper that one of its questions comes from. */
    default Optional<Experiment> experiment(Question question) {
        return Optional.empty();
    }
}
