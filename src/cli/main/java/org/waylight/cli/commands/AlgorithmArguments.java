package org.waylight.cli.commands;

import org.waylight.engine.Catalog;
import org.waylight.engine.search.Algorithm;
import picocli.CommandLine.Parameters;

/** The two arguments by which a command names an algorithm: its question, and then its own id. */
final class AlgorithmArguments {
    @Parameters(
            index = "0",
            paramLabel = "QUESTION",
            description = "A question, as 'waylight query --help' lists them.")
    private String question = "";

    @Parameters(index = "1", paramLabel = "ALGORITHM", description = "One of that question's algorithms.")
    private String algorithm = "";

    Algorithm find() {
        return Catalog.algorithm(question, algorithm);
    }
}
