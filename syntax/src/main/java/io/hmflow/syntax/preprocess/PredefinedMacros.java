package io.hmflow.syntax.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The macros of GHC 9.0.2 on 64-bit Linux. They are fixed, so that reports do not depend on the
 * host.
 */
final class PredefinedMacros {
  private static final List<String> COMPILER =
      List.of(
          "__GLASGOW_HASKELL__ 900",
          "__GLASGOW_HASKELL_PATCHLEVEL1__ 2",
          "__GLASGOW_HASKELL_FULL_VERSION__ 9.0.2",
          "__GLASGOW_HASKELL_TH__ 1",
          "__IO_MANAGER_MIO__ 1",
          "__SSE__ 1",
          "__SSE2__ 1",
          "linux_HOST_OS 1",
          "linux_BUILD_OS 1",
          "x86_64_HOST_ARCH 1",
          "x86_64_BUILD_ARCH 1",
          "MIN_VERSION_GLASGOW_HASKELL(a,b,c,d) ((a)*100+(b)<900||(a)*100+(b)==900&&((c)<2||(c)==2&&(d)<=0))");

  private static final List<String> PACKAGES =
      List.of(
          "Cabal 3.4.1.0",
          "array 0.5.4.0",
          "base 4.15.1.0",
          "binary 0.8.8.0",
          "bytestring 0.10.12.1",
          "containers 0.6.4.1",
          "deepseq 1.4.5.0",
          "directory 1.3.6.2",
          "exceptions 0.10.4",
          "filepath 1.4.2.1",
          "ghc 9.0.2",
          "ghc_bignum 1.1.0",
          "ghc_prim 0.7.0",
          "haskeline 0.8.2",
          "integer_gmp 1.1.0",
          "mtl 2.2.2",
          "parsec 3.1.14.0",
          "pretty 1.1.3.6",
          "process 1.6.13.2",
          "random 1.2.1.1",
          "split 0.2.3.5",
          "stm 2.5.0.0",
          "template_haskell 2.17.0.0",
          "text 1.2.5.0",
          "time 1.9.3",
          "transformers 0.5.6.2",
          "unix 2.7.2.2");

  private static final List<String> MACHINE =
      List.of("WORD_SIZE_IN_BITS 64", "SIZEOF_HSWORD 8", "SIZEOF_HSINT 8", "SIZEOF_VOID_P 8");

  private static final Set<String> COMPILER_HEADERS =
      Set.of(
          "MachDeps.h",
          "HsBaseConfig.h",
          "cabal_macros.h",
          "ghcautoconf.h",
          "ghcconfig.h",
          "ghcplatform.h",
          "ghcversion.h");

  private PredefinedMacros() {}

  static List<Macro> all() {
    List<Macro> macros = parseAll(COMPILER);
    for (String entry : PACKAGES) {
      Macro written = Macro.parse(entry);
      String[] version = written.body().split("\\.", -1);
      macros.add(Macro.parse("VERSION_" + written.name() + " \"" + written.body() + "\""));
      macros.add(
          Macro.parse(
              "MIN_VERSION_"
                  + written.name()
                  + "(a,b,c) ((a)<"
                  + version[0]
                  + "||(a)=="
                  + version[0]
                  + "&&((b)<"
                  + version[1]
                  + "||(b)=="
                  + version[1]
                  + "&&(c)<="
                  + version[2]
                  + "))"));
    }
    return macros;
  }

  /** What including a header that comes with the compiler defines; absent for other headers. */
  static Optional<List<Macro>> ofHeader(String name) {
    return COMPILER_HEADERS.contains(name) ? Optional.of(parseAll(MACHINE)) : Optional.empty();
  }

  private static List<Macro> parseAll(List<String> definitions) {
    List<Macro> macros = new ArrayList<>();
    for (String definition : definitions) {
      macros.add(Macro.parse(definition));
    }
    return macros;
  }
}
