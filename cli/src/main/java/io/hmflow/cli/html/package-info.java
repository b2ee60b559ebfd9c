/**
 * The report to explore in a browser: one file that holds the program's flows as JSON, and the
 * viewer whose markup, styles and scripts are this package's resources.
 */
package io.hmflow.cli.html;
