/** Drives the language server as an editor does. */
package io.hmflow.tests.lsp;
