package io.hmflow.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Operations on unmodifiable lists, without the start-up cost of streams. */
public final class Lists {
  private Lists() {}

  /** Applies the function to each element, from first to last. */
  public static <A, B> List<B> map(
      Collection<? extends A> elements, Function<? super A, ? extends B> function) {
    if (elements.isEmpty()) {
      return List.of();
    }
    List<B> result = new ArrayList<>(elements.size());
    for (A element : elements) {
      result.add(function.apply(element));
    }
    return List.copyOf(result);
  }

  /** Combines the elements at each index of the first list; the second is at least as long. */
  public static <A, B, C> List<C> zip(
      List<? extends A> firsts,
      List<? extends B> seconds,
      BiFunction<? super A, ? super B, ? extends C> function) {
    List<C> result = new ArrayList<>(firsts.size());
    for (int i = 0; i < firsts.size(); i++) {
      result.add(function.apply(firsts.get(i), seconds.get(i)));
    }
    return List.copyOf(result);
  }

  public static <A> List<A> generate(int size, IntFunction<? extends A> element) {
    List<A> result = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      result.add(element.apply(i));
    }
    return List.copyOf(result);
  }

  public static <A> List<A> filter(Collection<? extends A> elements, Predicate<? super A> test) {
    List<A> result = new ArrayList<>();
    for (A element : elements) {
      if (test.test(element)) {
        result.add(element);
      }
    }
    return List.copyOf(result);
  }

  /** The elements that are of the given class. */
  public static <A> List<A> only(Class<A> sort, Collection<?> elements) {
    return map(filter(elements, sort::isInstance), sort::cast);
  }

  public static <A> boolean any(Collection<? extends A> elements, Predicate<? super A> test) {
    for (A element : elements) {
      if (test.test(element)) {
        return true;
      }
    }
    return false;
  }

  public static <A> boolean all(Collection<? extends A> elements, Predicate<? super A> test) {
    return !any(elements, test.negate());
  }

  public static <A> List<A> concat(List<? extends A> first, List<? extends A> second) {
    List<A> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return List.copyOf(both);
  }

  public static <A> List<A> from(List<A> elements, int start) {
    return elements.subList(start, elements.size());
  }

  public static <A> A last(List<A> elements) {
    return elements.get(elements.size() - 1);
  }
}
