package org.waylight.cli.commands;

import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * A subcommand of {@code waylight}. Annotations give its name and its fixed arguments, and {@link #call} its status.
 */
interface Subcommand extends Callable<Integer> {
    int SUCCESS = 0;

    /** The status for bad input, for a search that reached its limit, and for an algorithm that fails Verify. */
    int FAILURE = 1;

    /** Adds the flags and the help that depend on which questions and formats are registered. */
    default void complete(CommandSpec command) {}
}
