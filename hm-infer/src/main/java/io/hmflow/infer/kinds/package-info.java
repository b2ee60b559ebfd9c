/** Written types: infers and checks their kinds, then expands their synonyms into open types. */
package io.hmflow.infer.kinds;
