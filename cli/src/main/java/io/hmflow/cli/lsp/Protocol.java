package io.hmflow.cli.lsp;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/**
 * The messages that the server understands. They arrive on the reading thread, which only keeps the
 * life cycle and passes the rest to the worker.
 */
final class Protocol {
  private enum Phase {
    STARTING,
    SERVING,
    SHUT_DOWN
  }

  private final Workspace workspace;
  private final Worker worker;
  private final Supplier<LanguageClient> client;
  private final Diagnostics diagnostics;
  private final CompletableFuture<Boolean> ending = new CompletableFuture<>();
  private Phase phase = Phase.STARTING;
  private boolean canWatchFiles;

  Protocol(Workspace workspace, Worker worker, Supplier<LanguageClient> client) {
    this.workspace = workspace;
    this.worker = worker;
    this.client = client;
    this.diagnostics = new Diagnostics(workspace);
  }

  /** Completes when the session is over, with whether it was shut down in good order. */
  CompletableFuture<Boolean> ending() {
    return ending;
  }

  @JsonRequest("initialize")
  public CompletableFuture<InitializeResult> initialize(InitializeParams editor) {
    require(phase == Phase.STARTING, ResponseErrorCode.InvalidRequest, "initialized already");
    require(editor != null, ResponseErrorCode.InvalidParams, "the parameters are missing");
    phase = Phase.SERVING;
    canWatchFiles = Capabilities.canWatchFiles(editor);
    change(editor, given -> workspace.changeFolders(Capabilities.foldersOf(given), List.of()));
    return CompletableFuture.completedFuture(Capabilities.ofServer());
  }

  // Without file watching, changes on disk are still seen at the next edit.
  @SuppressWarnings("FutureReturnValueIgnored")
  @JsonNotification("initialized")
  public void initialized(InitializedParams unused) {
    if (canWatchFiles) {
      client.get().registerCapability(Capabilities.fileWatching());
    }
  }

  /** Answers after all earlier requests. */
  @JsonRequest("shutdown")
  public CompletableFuture<@Nullable Object> shutdown() {
    requireServing();
    phase = Phase.SHUT_DOWN;
    worker.change(() -> {}, () -> {});
    return worker.answer(() -> null);
  }

  @JsonNotification("exit")
  public void exit() {
    ending.complete(phase == Phase.SHUT_DOWN);
  }

  @JsonNotification("textDocument/didOpen")
  public void didOpen(DidOpenTextDocumentParams params) {
    change(params, opened -> workspace.open(opened.getTextDocument()));
  }

  @JsonNotification("textDocument/didChange")
  public void didChange(DidChangeTextDocumentParams params) {
    change(
        params,
        edit ->
            workspace.change(
                edit.getTextDocument().getUri(),
                Objects.requireNonNullElse(edit.getTextDocument().getVersion(), 0),
                edit.getContentChanges()));
  }

  @JsonNotification("textDocument/didClose")
  public void didClose(DidCloseTextDocumentParams params) {
    change(params, closed -> workspace.close(closed.getTextDocument().getUri()));
  }

  @JsonNotification("textDocument/didSave")
  public void didSave(DidSaveTextDocumentParams params) {
    change(params, unused -> workspace.rescan());
  }

  @JsonNotification("workspace/didChangeWatchedFiles")
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    change(params, unused -> workspace.rescan());
  }

  @JsonNotification("workspace/didChangeWorkspaceFolders")
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    change(
        params,
        folders ->
            workspace.changeFolders(
                Capabilities.urisOf(folders.getEvent().getAdded()),
                Capabilities.urisOf(folders.getEvent().getRemoved())));
  }

  @JsonRequest("textDocument/implementation")
  public CompletableFuture<List<org.eclipse.lsp4j.Location>> implementation(
      ImplementationParams params) {
    return answer(params, () -> cursorAt(params).map(Implementations::at).orElse(List.of()));
  }

  @JsonRequest("textDocument/hover")
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return answer(params, () -> cursorAt(params).flatMap(Hovers::at).orElse(null));
  }

  @JsonRequest("textDocument/prepareCallHierarchy")
  public CompletableFuture<@Nullable List<CallHierarchyItem>> prepareCallHierarchy(
      CallHierarchyPrepareParams params) {
    return answer(
        params,
        () ->
            cursorAt(params)
                .map(cursor -> CallHierarchy.prepare(cursor, params.getTextDocument().getUri()))
                .filter(items -> !items.isEmpty())
                .orElse(null));
  }

  @JsonRequest("callHierarchy/incomingCalls")
  public CompletableFuture<List<CallHierarchyIncomingCall>> incomingCalls(
      CallHierarchyIncomingCallsParams params) {
    return answer(params, () -> walk(params.getItem(), CallHierarchy::incoming));
  }

  @JsonRequest("callHierarchy/outgoingCalls")
  public CompletableFuture<List<CallHierarchyOutgoingCall>> outgoingCalls(
      CallHierarchyOutgoingCallsParams params) {
    return answer(params, () -> walk(params.getItem(), CallHierarchy::outgoing));
  }

  private <T> List<T> walk(
      CallHierarchyItem item, BiFunction<CallHierarchy, CallHierarchyItem, List<T>> step) {
    return CallHierarchy.around(item, workspace)
        .map(hierarchy -> step.apply(hierarchy, item))
        .orElse(List.of());
  }

  private Optional<Cursor> cursorAt(TextDocumentPositionParams params) {
    return workspace.cursorAt(params.getTextDocument().getUri(), params.getPosition());
  }

  private <T> CompletableFuture<T> answer(@Nullable Object params, Supplier<T> question) {
    requireServing();
    require(params != null, ResponseErrorCode.InvalidParams, "the parameters are missing");
    return worker.answer(question);
  }

  /** A notification has no reply, so one that is out of turn or empty is dropped. */
  private <P> void change(@Nullable P params, Consumer<P> change) {
    if (phase == Phase.SERVING && params != null) {
      worker.change(() -> change.accept(params), () -> diagnostics.publish(client.get()));
    }
  }

  private void requireServing() {
    require(phase != Phase.STARTING, ResponseErrorCode.ServerNotInitialized, "not initialized yet");
    require(phase == Phase.SERVING, ResponseErrorCode.InvalidRequest, "shut down already");
  }

  private static void require(boolean holds, ResponseErrorCode code, String otherwise) {
    if (!holds) {
      throw new ResponseErrorException(new ResponseError(code, otherwise, null));
    }
  }
}
