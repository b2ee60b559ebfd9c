package io.hmflow.core;

import java.util.List;

/** One module in Core. A core-calculus program is a module {@code Main} that binds {@code main}. */
public record CoreModule(
    String name, Declarations declarations, List<TopBinding> bindings, SourceMap sourceMap) {}
