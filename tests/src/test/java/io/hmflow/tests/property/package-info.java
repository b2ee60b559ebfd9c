/**
 * Properties of the analysis over generated programs, with the interpreter, 0CFA and a textbook
 * type inference as oracles; and a test that those properties notice a broken analysis.
 */
package io.hmflow.tests.property;
