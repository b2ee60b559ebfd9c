/** The core calculus ({@code .lam} files): its syntax tree and its parser. */
package io.hmflow.syntax.lambda;
