package io.hmflow.infer.module;

import io.hmflow.core.Builtins;
import io.hmflow.core.Name;
import java.util.List;
import java.util.Optional;

/** The library entities that the meaning of syntax depends on, each with its home module. */
public final class WiredIn {
  private static final String TYPES = Builtins.TYPES_MODULE;

  /**
   * The one module whose {@code foreign import prim} declarations are operations that the analyses
   * know.
   */
  public static final String PRIMITIVES = "Prelude.Primitive";

  private static final String BASIC = "Prelude.Basic";
  private static final String CLASSES = "Prelude.Classes";
  private static final String NUMBERS = "Prelude.Num";
  private static final String REALS = "Prelude.Real";
  private static final String ENUMS = "Prelude.Enum";
  private static final String SHOWING = "Prelude.Show";
  private static final String READING = "Prelude.Read";
  private static final String INDEXING = "Prelude.Ix";
  private static final String MONADS = "Prelude.Monad";
  private static final String FOLDING = "Prelude.Foldable";
  private static final String TRAVERSING = "Prelude.Traversable";
  private static final String STRINGS = "Prelude.String";
  private static final String TYPE_REPS = "Prelude.Typeable";
  private static final String LISTS = "Prelude.List";
  private static final String MONOIDS = "Prelude.Monoid";
  private static final String UNBOXED = "GHC.Prim";
  private static final String GENERICS = "Prelude.Generics";
  private static final String DATA = "Prelude.Data";

  /** The home modules that a module may need without having imported them. */
  public static final List<String> MODULES =
      List.of(
          TYPES,
          PRIMITIVES,
          BASIC,
          CLASSES,
          NUMBERS,
          REALS,
          ENUMS,
          SHOWING,
          READING,
          INDEXING,
          MONADS,
          FOLDING,
          TRAVERSING,
          STRINGS,
          TYPE_REPS,
          LISTS,
          MONOIDS);

  public static final Name LESS_ORDER = new Name(TYPES, "LT");
  public static final Name EQUAL_ORDER = new Name(TYPES, "EQ");
  public static final Name COERCE = new Name(PRIMITIVES, "primCoerce");
  public static final Name APPLY = new Name(BASIC, "$");
  public static final Name AND = new Name(BASIC, "&&");
  public static final Name MAP = new Name(LISTS, "map");

  public static final Name EQ = new Name(CLASSES, "Eq");
  public static final Name EQUALS = new Name(CLASSES, "==");
  public static final Name ORD = new Name(CLASSES, "Ord");
  public static final Name COMPARE = new Name(CLASSES, "compare");
  public static final Name LESS = new Name(CLASSES, "<");
  public static final Name THEN_COMPARE = new Name(CLASSES, "thenCompare");

  public static final Name NUM = new Name(NUMBERS, "Num");
  public static final Name FROM_INTEGER = new Name(NUMBERS, "fromInteger");
  public static final Name NEGATE = new Name(NUMBERS, "negate");
  public static final Name FROM_RATIONAL = new Name(REALS, "fromRational");
  public static final Name RATIO = new Name(REALS, ":%");
  public static final Name IS_STRING = new Name(STRINGS, "IsString");
  public static final Name FROM_STRING = new Name(STRINGS, "fromString");

  public static final Name ENUM = new Name(ENUMS, "Enum");
  public static final Name ENUM_FROM = new Name(ENUMS, "enumFrom");
  public static final Name ENUM_FROM_THEN = new Name(ENUMS, "enumFromThen");
  public static final Name ENUM_FROM_TO = new Name(ENUMS, "enumFromTo");
  public static final Name ENUM_FROM_THEN_TO = new Name(ENUMS, "enumFromThenTo");
  public static final Name ENUM_FROM_UP_TO = new Name(ENUMS, "enumFromUpTo");
  public static final Name ENUM_FROM_THEN_UP_TO = new Name(ENUMS, "enumFromThenUpTo");
  public static final Name BAD_ENUM_ARGUMENT = new Name(ENUMS, "badEnumArgument");
  public static final Name BOUNDED = new Name(ENUMS, "Bounded");
  public static final Name MIN_BOUND = new Name(ENUMS, "minBound");
  public static final Name MAX_BOUND = new Name(ENUMS, "maxBound");

  public static final Name SHOWS_PREC = new Name(SHOWING, "showsPrec");
  public static final Name SHOW_PAREN = new Name(SHOWING, "showParen");
  public static final Name SHOW_STRING = new Name(SHOWING, "showString");

  public static final Name READ_ALTERNATIVES = new Name(READING, "readAlternatives");
  public static final Name READ_CONSTRUCTOR = new Name(READING, "readConstructor");
  public static final Name READ_PURE = new Name(READING, "readPure");
  public static final Name READ_SKIP = new Name(READING, "readSkip");
  public static final Name READ_FIELD = new Name(READING, "readField");

  public static final Name IX = new Name(INDEXING, "Ix");
  public static final Name RANGE = new Name(INDEXING, "range");
  public static final Name INDEX = new Name(INDEXING, "index");
  public static final Name IN_RANGE = new Name(INDEXING, "inRange");
  public static final Name RANGE_BY_TAG = new Name(INDEXING, "rangeByTag");
  public static final Name INDEX_BY_TAG = new Name(INDEXING, "indexByTag");
  public static final Name IN_RANGE_BY_TAG = new Name(INDEXING, "inRangeByTag");

  public static final Name FUNCTOR = new Name(MONADS, "Functor");
  public static final Name FMAP = new Name(MONADS, "fmap");
  public static final Name REPLACE = new Name(MONADS, "<$");
  public static final Name PURE = new Name(MONADS, "pure");
  public static final Name SEQUENCE_APPLY = new Name(MONADS, "<*>");
  public static final Name LIFT_2 = new Name(MONADS, "liftA2");
  public static final Name BIND = new Name(MONADS, ">>=");
  public static final Name THEN = new Name(MONADS, ">>");
  public static final Name FAIL = new Name(MONADS, "fail");
  public static final Name FOLDABLE = new Name(FOLDING, "Foldable");
  public static final Name MEMPTY = new Name(MONOIDS, "mempty");
  public static final Name MAPPEND = new Name(MONOIDS, "mappend");
  public static final Name FOLD_MAP = new Name(FOLDING, "foldMap");
  public static final Name FOLDR = new Name(FOLDING, "foldr");
  public static final Name NULL = new Name(FOLDING, "null");
  public static final Name ALL = new Name(FOLDING, "all");
  public static final Name TRAVERSE = new Name(TRAVERSING, "traverse");

  public static final Name TYPEABLE = new Name(TYPE_REPS, "Typeable");
  public static final Name PROXY = new Name(TYPE_REPS, "Proxy");
  public static final Name TYPE_REP_OF = new Name(TYPE_REPS, "typeRepOf");
  public static final Name MAKE_TYPE_REP = new Name(TYPE_REPS, "makeTypeRep");

  public static final Name DERIVED_DATA_TYPE = new Name(DATA, "derivedDataType");
  public static final Name DATA_TYPE_OF = new Name(DATA, "dataTypeOf");
  public static final Name CONSTRUCTOR_BY_TAG = new Name(DATA, "constructorByTag");
  public static final Name TAG_OF_CONSTRUCTOR = new Name(DATA, "tagOfConstructor");

  public static final Name NF_DATA = new Name("Control.DeepSeq", "NFData");
  public static final Name NF_DATA_1 = new Name("Control.DeepSeq", "NFData1");
  public static final Name DEEP_SEQ = new Name("Control.DeepSeq", "deepseq");
  public static final Name COERCIBLE = new Name("Data.Coerce", "Coercible");
  public static final Name HAS_CALL_STACK = new Name("GHC.Stack", "HasCallStack");

  private WiredIn() {}

  /** Whether the class is one of the Prelude's, as the defaulting rule asks. */
  public static boolean isStandardClass(Name className) {
    return isLibraryClass(className)
        && !className.equals(TYPEABLE)
        && !className.module().equals(GENERICS)
        && !className.module().equals(DATA);
  }

  /** Whether one of the library's home modules declares the class. */
  public static boolean isLibraryClass(Name className) {
    return className.module().startsWith("Prelude.");
  }

  /**
   * For {@code I#} and its like, the constructor of the newtype that stands for the unboxed type.
   */
  public static Optional<Name> boxOf(String constructor) {
    String type =
        switch (constructor) {
          case "I#" -> "Int#";
          case "W#" -> "Word#";
          case "D#" -> "Double#";
          case "F#" -> "Float#";
          case "C#" -> "Char#";
          default -> "";
        };
    return type.isEmpty() ? Optional.empty() : Optional.of(new Name(UNBOXED, type));
  }
}
