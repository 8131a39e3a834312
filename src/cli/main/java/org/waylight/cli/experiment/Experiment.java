package org.waylight.cli.experiment;

/** The experiment of a paper, repeated on the user's map. It writes its results as {@link ResultTable}s. */
public interface Experiment {
    void run(ExperimentSetup setup);
}
