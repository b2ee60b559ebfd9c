package io.hmflow.cli.lsp;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server and the editor tell each other at the start. */
final class Capabilities {
  private static final String WATCHED = "**/*.{hs,lhs,hs-stub,lam,h,cabal,yaml}";

  private Capabilities() {}

  static InitializeResult ofServer() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    capabilities.setImplementationProvider(true);
    capabilities.setCallHierarchyProvider(true);
    capabilities.setHoverProvider(true);
    return new InitializeResult(
        capabilities,
        new ServerInfo("hmflow", Capabilities.class.getPackage().getImplementationVersion()));
  }

  // Older editors send only the deprecated root.
  @SuppressWarnings("deprecation")
  static List<String> foldersOf(InitializeParams editor) {
    return editor.getWorkspaceFolders() == null
        ? Stream.ofNullable(editor.getRootUri()).toList()
        : urisOf(editor.getWorkspaceFolders());
  }

  static List<String> urisOf(List<WorkspaceFolder> folders) {
    return folders.stream().map(WorkspaceFolder::getUri).toList();
  }

  static boolean canWatchFiles(InitializeParams editor) {
    return Optional.ofNullable(editor.getCapabilities())
        .map(ClientCapabilities::getWorkspace)
        .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
        .orElse(false);
  }

  static RegistrationParams fileWatching() {
    FileSystemWatcher sources = new FileSystemWatcher(Either.forLeft(WATCHED));
    return new RegistrationParams(
        List.of(
            new Registration(
                "sources",
                "workspace/didChangeWatchedFiles",
                new DidChangeWatchedFilesRegistrationOptions(List.of(sources)))));
  }
}
