/** Writes reports, for people and for programs. It sees only the public API's values. */
package io.hmflow.cli.report;
