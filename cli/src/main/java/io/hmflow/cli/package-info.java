/**
 * The command line: one class for each command. {@link io.hmflow.cli.Main} turns failures into exit
 * codes.
 */
package io.hmflow.cli;
