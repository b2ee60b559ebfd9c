package io.hmflow.cli.lsp;

import io.hmflow.api.Options;
import io.hmflow.api.Rule;
import java.util.Set;

/**
 * What the command line chose.
 *
 * @param options how every project is analysed
 * @param rules the rules whose findings are shown
 */
public record Settings(Options options, Set<Rule> rules) {}
