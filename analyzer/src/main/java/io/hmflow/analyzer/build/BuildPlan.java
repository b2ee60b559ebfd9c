package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Monitor;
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
    Monitor monitor,
    boolean searchesFiles,
    boolean readsLibrarySource) {}
