package io.hmflow.prelink;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Every kind of dynamic call site, each adding its result to a list. */
public final class Samples implements Callable<List<Object>> {
  private final List<Object> results = new ArrayList<>();

  private record Mixed(
      boolean flag, char letter, int small, long large, double real, String text) {}

  private record Empty() {}

  private interface Greeter {
    String name();

    default Supplier<String> greeting(String word) {
      return () -> word + name();
    }
  }

  private static final class Nested {
    private Nested() {}

    private static long twice(long value) {
      return 2 * value;
    }
  }

  @Override
  public List<Object> call() {
    lambdas(1L << 40, 0.5);
    references();
    records();
    return results;
  }

  private void lambdas(long large, double real) {
    IntToDoubleFunction capturing = value -> value + large + real + results.size();
    results.add(capturing.applyAsDouble(3));
    Greeter greeter = () -> "you";
    results.add(greeter.greeting("hello ").get());
    results.add(constant() == constant());
    Supplier<String> marked = (Supplier<String> & Serializable) () -> "marked";
    results.add(marked instanceof Serializable);
  }

  private static Supplier<String> constant() {
    return () -> "constant";
  }

  private void references() {
    Function<String, Integer> boxing = String::length;
    ToIntFunction<Integer> unboxing = Math::abs;
    ToLongFunction<Integer> widening = Nested::twice;
    LongSupplier widenedResult = "four"::length;
    Function<Character, Boolean> characters = Character::isLetter;
    BiFunction<List<String>, Integer, String> ofInterface = List::get;
    Supplier<Nested> privateConstructor = Nested::new;
    IntFunction<int[]> array = int[]::new;
    Consumer<Object> droppingResult = results::add;
    droppingResult.accept(boxing.apply("three"));
    results.add(unboxing.applyAsInt(-2));
    results.add(widening.applyAsLong(Integer.MAX_VALUE));
    results.add(widenedResult.getAsLong());
    results.add(characters.apply('a'));
    results.add(ofInterface.apply(List.of("a", "b"), 1));
    results.add(privateConstructor.get().getClass().getName());
    results.add(array.apply(7).length);
  }

  private void records() {
    List<Object> values =
        List.of(
            new Mixed(true, 'a', 1, 2, Double.NaN, "text"),
            new Mixed(true, 'a', 1, 2, Double.NaN, new StringBuilder("text").toString()),
            new Mixed(false, 'a', 1, 2, Double.NaN, "text"),
            new Mixed(true, 'a', 1, 1L << 40, Double.NaN, "text"),
            new Mixed(true, 'a', 1, 2, 0.0, null),
            new Mixed(true, 'a', 1, 2, -0.0, null),
            new Empty(),
            new Empty());
    for (Object value : values) {
      results.add(value.hashCode());
      results.add(value.toString());
      results.add(value.equals(null));
      values.forEach(other -> results.add(value.equals(other)));
    }
  }
}
