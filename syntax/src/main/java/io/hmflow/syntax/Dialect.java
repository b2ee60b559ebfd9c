package io.hmflow.syntax;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The extensions in force in one file. */
public final class Dialect {
  private static final String ALWAYS = "ImplicitPrelude MonomorphismRestriction ";
  private static final String GHC_2021 =
      ALWAYS
          + "ForeignFunctionInterface BangPatterns BinaryLiterals ConstraintKinds DeriveDataTypeable "
          + "DeriveTraversable DeriveGeneric EmptyCase ExistentialQuantification FlexibleContexts "
          + "FlexibleInstances GADTSyntax GeneralizedNewtypeDeriving HexFloatLiterals ImportQualifiedPost "
          + "InstanceSigs MultiParamTypeClasses NamedFieldPuns NamedWildCards NumericUnderscores PolyKinds "
          + "RankNTypes ScopedTypeVariables StandaloneDeriving StandaloneKindSignatures TupleSections "
          + "TypeApplications TypeOperators";

  /** What GHC 9.0 reads when no language is named. */
  private static final String DEFAULT_LANGUAGE =
      ALWAYS + "ForeignFunctionInterface NondecreasingIndentation";

  private static final Map<String, String> LANGUAGES =
      Map.of(
          "Haskell98", ALWAYS + "DatatypeContexts NPlusKPatterns NondecreasingIndentation",
          "Haskell2010", ALWAYS + "DatatypeContexts ForeignFunctionInterface",
          "GHC2021", GHC_2021,
          "GHC2024",
              GHC_2021 + " DataKinds DerivingStrategies DisambiguateRecordFields GADTs LambdaCase");

  private static final Map<String, Extension> SYNONYMS =
      Map.of(
          "DoRec", Extension.RECURSIVE_DO,
          "GeneralisedNewtypeDeriving", Extension.GENERALIZED_NEWTYPE_DERIVING,
          "LiberalTypeSynonyms", Extension.EXPLICIT_FOR_ALL,
          "NullaryTypeClasses", Extension.MULTI_PARAM_TYPE_CLASSES,
          "PatternSignatures", Extension.SCOPED_TYPE_VARIABLES,
          "PolymorphicComponents", Extension.RANK_N_TYPES,
          "Rank2Types", Extension.RANK_N_TYPES,
          "RecordPuns", Extension.NAMED_FIELD_PUNS,
          "TypeFamilyDependencies", Extension.TYPE_FAMILIES,
          "TypeInType", Extension.POLY_KINDS);

  /** Extensions that only lift restrictions which hmflow does not enforce. */
  private static final Set<String> WITHOUT_EFFECT =
      Set.of(
          "AlternativeLayoutRule",
          "AlternativeLayoutRuleTransitional",
          "AutoDeriveTypeable",
          "CApiFFI",
          "CUSKs",
          "ConstrainedClassMethods",
          "DeepSubsumption",
          "DeriveLift",
          "DoAndIfThenElse",
          "EmptyDataDecls",
          "EmptyDataDeriving",
          "GHCForeignImportPrim",
          "InterruptibleFFI",
          "JavaScriptFFI",
          "MonadFailDesugaring",
          "MonoPatBinds",
          "ParallelArrays",
          "PatternGuards",
          "PostfixOperators",
          "RelaxedLayout",
          "RelaxedPolyRec",
          "RoleAnnotations",
          "Safe",
          "StarIsType",
          "TraditionalRecordSyntax",
          "Trustworthy",
          "UndecidableSuperClasses",
          "UnliftedFFITypes",
          "UnliftedNewtypes",
          "Unsafe");

  private static final Map<String, Extension> BY_NAME = indexByName();

  private final Set<Extension> extensions = EnumSet.noneOf(Extension.class);

  private Dialect() {}

  /** The last language named, changed by the other names in order. Unknown names have no effect. */
  public static Dialect of(List<String> names) {
    String language = DEFAULT_LANGUAGE;
    for (String name : names) {
      language = LANGUAGES.getOrDefault(name, language);
    }
    Dialect dialect = new Dialect();
    for (String name : language.split(" ", -1)) {
      dialect.apply(name);
    }
    for (String name : names) {
      dialect.apply(name);
    }
    return dialect;
  }

  /** Whether {@code -Xname} means something: a language, an extension, or one with {@code No}. */
  public static boolean isKnown(String name) {
    return LANGUAGES.containsKey(name)
        || isExtension(name)
        || (name.startsWith("No") && isExtension(name.substring(2)));
  }

  /** The error for a name that is not {@linkplain #isKnown known}. */
  public static Diagnostic unknown(String name, Span span) {
    String message = "unknown language extension '" + name + "'";
    for (Extension extension : Extension.values()) {
      String spelling = extension.spelling();
      if (spelling.equalsIgnoreCase(name)
          || spelling.equalsIgnoreCase(name + "s")
          || name.equalsIgnoreCase(spelling + "s")) {
        return new Diagnostic(
            span, "unknown-extension", message, "did you mean '" + spelling + "'?");
      }
    }
    return new Diagnostic(span, "unknown-extension", message);
  }

  public boolean has(Extension extension) {
    return extensions.contains(extension);
  }

  public Set<Extension> extensions() {
    return Collections.unmodifiableSet(extensions);
  }

  private static boolean isExtension(String name) {
    return BY_NAME.containsKey(name) || WITHOUT_EFFECT.contains(name);
  }

  private void apply(String name) {
    Extension extension = BY_NAME.get(name);
    if (extension != null) {
      extensions.add(extension);
      for (String implied : impliedBy(extension)) {
        apply(implied);
      }
    } else if (name.startsWith("No")) {
      extensions.remove(BY_NAME.get(name.substring(2)));
    }
  }

  private static List<String> impliedBy(Extension extension) {
    return switch (extension) {
      case DERIVE_TRAVERSABLE -> List.of("DeriveFunctor", "DeriveFoldable");
      case DERIVING_VIA -> List.of("DerivingStrategies");
      case DUPLICATE_RECORD_FIELDS, RECORD_WILD_CARDS -> List.of("DisambiguateRecordFields");
      case EXISTENTIAL_QUANTIFICATION,
          QUANTIFIED_CONSTRAINTS,
          RANK_N_TYPES,
          SCOPED_TYPE_VARIABLES ->
          List.of("ExplicitForAll");
      case FLEXIBLE_INSTANCES -> List.of("TypeSynonymInstances");
      case FUNCTIONAL_DEPENDENCIES -> List.of("MultiParamTypeClasses");
      case GADTS -> List.of("GADTSyntax", "MonoLocalBinds");
      case IMPREDICATIVE_TYPES -> List.of("RankNTypes");
      case MONAD_COMPREHENSIONS -> List.of("ParallelListComp");
      case POLY_KINDS -> List.of("KindSignatures");
      case REBINDABLE_SYNTAX -> List.of("NoImplicitPrelude");
      case STRICT -> List.of("StrictData");
      case TEMPLATE_HASKELL -> List.of("TemplateHaskellQuotes");
      case TYPE_FAMILIES -> List.of("ExplicitNamespaces", "KindSignatures", "MonoLocalBinds");
      case TYPE_OPERATORS -> List.of("ExplicitNamespaces");
      default -> List.of();
    };
  }

  private static Map<String, Extension> indexByName() {
    Map<String, Extension> index = new HashMap<>(SYNONYMS);
    for (Extension extension : Extension.values()) {
      index.put(extension.spelling(), extension);
    }
    return Collections.unmodifiableMap(index);
  }
}
