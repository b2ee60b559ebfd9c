package io.hmflow.syntax;

/** The language extensions that change what hmflow reads, or that it refuses by name. */
public enum Extension {
  ALLOW_AMBIGUOUS_TYPES("AllowAmbiguousTypes"),
  APPLICATIVE_DO("ApplicativeDo"),
  ARROWS("Arrows"),
  BANG_PATTERNS("BangPatterns"),
  BINARY_LITERALS("BinaryLiterals"),
  BLOCK_ARGUMENTS("BlockArguments"),
  CONSTRAINT_KINDS("ConstraintKinds"),
  CPP("CPP"),
  DATA_KINDS("DataKinds"),
  DATATYPE_CONTEXTS("DatatypeContexts"),
  DEFAULT_SIGNATURES("DefaultSignatures"),
  DERIVE_ANY_CLASS("DeriveAnyClass"),
  DERIVE_DATA_TYPEABLE("DeriveDataTypeable"),
  DERIVE_FOLDABLE("DeriveFoldable"),
  DERIVE_FUNCTOR("DeriveFunctor"),
  DERIVE_GENERIC("DeriveGeneric"),
  DERIVE_TRAVERSABLE("DeriveTraversable"),
  DERIVING_STRATEGIES("DerivingStrategies"),
  DERIVING_VIA("DerivingVia"),
  DISAMBIGUATE_RECORD_FIELDS("DisambiguateRecordFields"),
  DUPLICATE_RECORD_FIELDS("DuplicateRecordFields"),
  EMPTY_CASE("EmptyCase"),
  EXISTENTIAL_QUANTIFICATION("ExistentialQuantification"),
  EXPLICIT_FOR_ALL("ExplicitForAll"),
  EXPLICIT_NAMESPACES("ExplicitNamespaces"),
  EXTENDED_DEFAULT_RULES("ExtendedDefaultRules"),
  FLEXIBLE_CONTEXTS("FlexibleContexts"),
  FLEXIBLE_INSTANCES("FlexibleInstances"),
  FOREIGN_FUNCTION_INTERFACE("ForeignFunctionInterface"),
  FUNCTIONAL_DEPENDENCIES("FunctionalDependencies"),
  GADTS("GADTs"),
  GADT_SYNTAX("GADTSyntax"),
  GENERALIZED_NEWTYPE_DERIVING("GeneralizedNewtypeDeriving"),
  HEX_FLOAT_LITERALS("HexFloatLiterals"),
  IMPLICIT_PARAMS("ImplicitParams"),
  IMPLICIT_PRELUDE("ImplicitPrelude"),
  IMPORT_QUALIFIED_POST("ImportQualifiedPost"),
  IMPREDICATIVE_TYPES("ImpredicativeTypes"),
  INCOHERENT_INSTANCES("IncoherentInstances"),
  INSTANCE_SIGS("InstanceSigs"),
  KIND_SIGNATURES("KindSignatures"),
  LAMBDA_CASE("LambdaCase"),
  LEXICAL_NEGATION("LexicalNegation"),
  LINEAR_TYPES("LinearTypes"),
  MAGIC_HASH("MagicHash"),
  MONAD_COMPREHENSIONS("MonadComprehensions"),
  MONO_LOCAL_BINDS("MonoLocalBinds"),
  MONOMORPHISM_RESTRICTION("MonomorphismRestriction"),
  MULTI_PARAM_TYPE_CLASSES("MultiParamTypeClasses"),
  MULTI_WAY_IF("MultiWayIf"),
  NAMED_FIELD_PUNS("NamedFieldPuns"),
  NAMED_WILD_CARDS("NamedWildCards"),
  NEGATIVE_LITERALS("NegativeLiterals"),
  NONDECREASING_INDENTATION("NondecreasingIndentation"),
  N_PLUS_K_PATTERNS("NPlusKPatterns"),
  NUM_DECIMALS("NumDecimals"),
  NUMERIC_UNDERSCORES("NumericUnderscores"),
  OVERLAPPING_INSTANCES("OverlappingInstances"),
  OVERLOADED_LABELS("OverloadedLabels"),
  OVERLOADED_LISTS("OverloadedLists"),
  OVERLOADED_RECORD_DOT("OverloadedRecordDot"),
  OVERLOADED_STRINGS("OverloadedStrings"),
  PACKAGE_IMPORTS("PackageImports"),
  PARALLEL_LIST_COMP("ParallelListComp"),
  PARTIAL_TYPE_SIGNATURES("PartialTypeSignatures"),
  PATTERN_SYNONYMS("PatternSynonyms"),
  POLY_KINDS("PolyKinds"),
  QUALIFIED_DO("QualifiedDo"),
  QUANTIFIED_CONSTRAINTS("QuantifiedConstraints"),
  QUASI_QUOTES("QuasiQuotes"),
  RANK_N_TYPES("RankNTypes"),
  REBINDABLE_SYNTAX("RebindableSyntax"),
  RECORD_WILD_CARDS("RecordWildCards"),
  RECURSIVE_DO("RecursiveDo"),
  SCOPED_TYPE_VARIABLES("ScopedTypeVariables"),
  STANDALONE_DERIVING("StandaloneDeriving"),
  STANDALONE_KIND_SIGNATURES("StandaloneKindSignatures"),
  STATIC_POINTERS("StaticPointers"),
  STRICT("Strict"),
  STRICT_DATA("StrictData"),
  TEMPLATE_HASKELL("TemplateHaskell"),
  TEMPLATE_HASKELL_QUOTES("TemplateHaskellQuotes"),
  TRANSFORM_LIST_COMP("TransformListComp"),
  TUPLE_SECTIONS("TupleSections"),
  TYPE_APPLICATIONS("TypeApplications"),
  TYPE_FAMILIES("TypeFamilies"),
  TYPE_OPERATORS("TypeOperators"),
  TYPE_SYNONYM_INSTANCES("TypeSynonymInstances"),
  UNBOXED_SUMS("UnboxedSums"),
  UNBOXED_TUPLES("UnboxedTuples"),
  UNDECIDABLE_INSTANCES("UndecidableInstances"),
  UNICODE_SYNTAX("UnicodeSyntax"),
  VIEW_PATTERNS("ViewPatterns");

  private final String spelling;

  Extension(String spelling) {
    this.spelling = spelling;
  }

  /** The name as a {@code LANGUAGE} pragma spells it. */
  public String spelling() {
    return spelling;
  }

  /** The error for a construct that is written without this extension, which it needs. */
  public Diagnostic missingAt(Span span, String construct) {
    return new Diagnostic(
        span,
        "missing-extension",
        construct + " needs the " + spelling + " extension",
        "add {-# LANGUAGE " + spelling + " #-} at the top of the file, or pass -X" + spelling);
  }

  /** The error for a construct of this extension that hmflow cannot analyse. */
  public Diagnostic unsupportedAt(Span span, String construct) {
    return new Diagnostic(
        span,
        "unsupported-extension",
        construct + " is part of " + spelling + ", which hmflow does not support");
  }
}
