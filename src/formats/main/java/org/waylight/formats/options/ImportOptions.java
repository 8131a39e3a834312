package org.waylight.formats.options;

/** Something to load: a new map with its layers, or layers alone for the map that is open. */
public sealed interface ImportOptions permits OpenOptions, LayerOptions {
    LayerOptions layers();

    /** The options that give, in one step, the map that results from opening {@code earlier} and then loading this. */
    OpenOptions after(OpenOptions earlier);
}
