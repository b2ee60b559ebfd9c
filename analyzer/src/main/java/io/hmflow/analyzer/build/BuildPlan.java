package io.hmflow.analyzer.build;

import io.hmflow.api.Options;

/**
 * How one build is to run.
 *
 * @param searchesFiles whether imports may be read from source files
 * @param readsLibrarySource whether to analyse the library again, which gives its Core too
 */
record BuildPlan(
    Options options,
    BundledLibrary library,
    SummaryStore store,
    boolean searchesFiles,
    boolean readsLibrarySource) {}
