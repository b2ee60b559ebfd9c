/**
 * Holds the checker, the interpreter and the bundled library against GHC. Tests with the tag {@code
 * conformance} need GHC, and run only in the Maven profile of that name.
 */
package io.hmflow.tests.conformance;
