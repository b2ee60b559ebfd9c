/**
 * What every reader shares: source files, places, errors, options and language extensions. The
 * entry points are {@code haskell.HaskellReader}, {@code lambda.LambdaReader} and {@code
 * project.ProjectReader}; all may be called from several threads at once.
 */
package io.hmflow.syntax;
