/** What the analysis reports, on source files that state their own expectations. */
package io.hmflow.tests.flows;
