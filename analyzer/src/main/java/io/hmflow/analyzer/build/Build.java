package io.hmflow.analyzer.build;

import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.api.Problem;
import java.util.List;
import java.util.Set;

/**
 * The summaries of all the programs among some sources.
 *
 * @param given the modules that were asked for, and not merely imported
 * @param reused the modules whose stored summaries still held
 * @param skippedProblems the errors of the modules that were left out, if that was allowed
 * @param threads how many modules may be reported on at once
 */
public record Build(
    List<Assembly> programs,
    List<ModuleSummary> given,
    Set<ModuleSummary> reused,
    List<Problem> skippedProblems,
    int threads) {}
