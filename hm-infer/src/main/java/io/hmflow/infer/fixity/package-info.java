/** Groups a flat chain of operators by their precedence and associativity. */
package io.hmflow.infer.fixity;
