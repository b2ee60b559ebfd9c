package io.hmflow.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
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
      List<? extends A> elements, Function<? super A, ? extends B> function) {
    return switch (elements.size()) {
      case 0 -> List.of();
      case 1 -> List.of(function.apply(elements.get(0)));
      case 2 -> List.of(function.apply(elements.get(0)), function.apply(elements.get(1)));
      default -> generate(elements.size(), i -> function.apply(elements.get(i)));
    };
  }

  public static <A, B> List<B> map(
      Collection<? extends A> elements, Function<? super A, ? extends B> function) {
    return map(new ArrayList<A>(elements), function);
  }

  /** Combines the elements at each index of the first list; the second is at least as long. */
  public static <A, B, C> List<C> zip(
      List<? extends A> firsts,
      List<? extends B> seconds,
      BiFunction<? super A, ? super B, ? extends C> function) {
    return generate(firsts.size(), i -> function.apply(firsts.get(i), seconds.get(i)));
  }

  /** Makes the elements from first to last. Most lists are short enough to need no array. */
  @SuppressWarnings("unchecked") // The array is copied, and never seen as one of A.
  public static <A> List<A> generate(int size, IntFunction<? extends A> element) {
    if (size <= 1) {
      return size == 0 ? List.of() : List.of(element.apply(0));
    }
    if (size == 2) {
      return List.of(element.apply(0), element.apply(1));
    }
    Object[] result = new Object[size];
    for (int i = 0; i < size; i++) {
      result[i] = element.apply(i);
    }
    return (List<A>) List.of(result);
  }

  public static <A> List<A> filter(Collection<? extends A> elements, Predicate<? super A> test) {
    if (elements.isEmpty()) {
      return List.of();
    }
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
    return !any(elements, element -> !test.test(element));
  }

  public static <A> List<A> concat(List<? extends A> first, List<? extends A> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return List.copyOf(first.isEmpty() ? second : first);
    }
    List<A> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return List.copyOf(both);
  }

  /** The indices of the elements, in the order that a stable sort would give them. */
  public static <A> List<Integer> sortedIndices(
      List<? extends A> elements, Comparator<? super A> order) {
    List<Integer> indices = new ArrayList<>(generate(elements.size(), index -> index));
    indices.sort((first, second) -> order.compare(elements.get(first), elements.get(second)));
    return indices;
  }

  public static <A> List<A> from(List<A> elements, int start) {
    return elements.subList(start, elements.size());
  }

  public static <A> A last(List<A> elements) {
    return elements.get(elements.size() - 1);
  }
}
