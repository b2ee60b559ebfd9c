/**
 * The language server. It knows the analyzer through {@code io.hmflow.api} alone.
 *
 * <p>One thread reads messages and hands each to the {@link io.hmflow.cli.lsp.Worker}, whose one
 * thread owns all other state. So nothing here needs a lock, and each answer reflects exactly the
 * edits that came before its question.
 */
package io.hmflow.cli.lsp;
