/**
 * Declares and parses command lines, and writes their help and shell completion. A library would do
 * this by reflection, which takes longer than analysing a small program.
 */
package io.hmflow.cli.arguments;
