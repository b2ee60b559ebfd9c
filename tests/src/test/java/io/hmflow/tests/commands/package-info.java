/** The command line, as its users see it: output, errors and exit codes. */
package io.hmflow.tests.commands;
