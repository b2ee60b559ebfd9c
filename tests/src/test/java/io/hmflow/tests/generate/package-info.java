/**
 * Random well-typed programs, as source text. {@link io.hmflow.tests.generate.Programs} is the way
 * in. The generators work from a type to an expression of that type, and share no code with the
 * checker that they test.
 */
package io.hmflow.tests.generate;
