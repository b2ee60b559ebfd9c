/**
 * Internal. From paths to summaries: finds the modules, orders them, and analyses each against its
 * imports' summaries, in parallel and reusing stored ones. {@link io.hmflow.analyzer.build.Builder}
 * lists the steps.
 */
package io.hmflow.analyzer.build;
