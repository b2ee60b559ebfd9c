/**
 * The front end after parsing: checks a module of either language against the interfaces of its
 * imports, and elaborates it to Core. {@link io.hmflow.infer.HaskellChecker} lists the phases.
 */
package io.hmflow.infer;
