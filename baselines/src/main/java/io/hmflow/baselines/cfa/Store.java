package io.hmflow.baselines.cfa;

import io.hmflow.baselines.erased.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The one global store: a node for each address, and a number for each abstract value. */
final class Store {
  /** A variable, or a field of what a site makes, in a context. */
  private record Address(int owner, int field, int context) {}

  /** Identifies a value by its site, since terms are too big to compare. */
  private record Identity(int site, List<Integer> nodes, int context) {}

  private static final int VARIABLE = -1;

  private final Solver solver;
  private final IdentityHashMap<Term, Integer> sites = new IdentityHashMap<>();
  private final Map<Address, Integer> addresses = new HashMap<>();
  private final Map<Object, Integer> numbers = new HashMap<>();
  private final List<AbstractValue> values = new ArrayList<>();
  private final List<Integer> singletons = new ArrayList<>();

  Store(Solver solver) {
    this.solver = solver;
  }

  /** A number for this occurrence of a term. */
  int site(Term term) {
    return sites.computeIfAbsent(term, unused -> sites.size());
  }

  int variable(int variable, int context) {
    return node(new Address(variable, VARIABLE, context));
  }

  /** The {@code index}th of the places in which the values that a term makes hold others. */
  int field(Term maker, int index, int context) {
    return node(new Address(site(maker), index, context));
  }

  private int node(Address address) {
    return addresses.computeIfAbsent(address, unused -> solver.newNode());
  }

  AbstractValue value(int number) {
    return values.get(number);
  }

  /** The same number for equal values. */
  int number(AbstractValue value) {
    Integer known = numbers.putIfAbsent(identity(value), values.size());
    if (known != null) {
      return known;
    }
    int number = values.size();
    int node = solver.newNode();
    values.add(value);
    singletons.add(node);
    solver.add(number, node);
    return number;
  }

  /** The node that holds this value alone. Nothing may be included in it. */
  int singleton(AbstractValue value) {
    return singleton(number(value));
  }

  int singleton(int number) {
    return singletons.get(number);
  }

  Object identity(AbstractValue value) {
    if (value instanceof AbstractValue.Closure closure) {
      return new Identity(site(closure.lambda()), closure.environment(), Contexts.EMPTY);
    } else if (value instanceof AbstractValue.Dictionary dictionary) {
      return new Identity(site(dictionary.term()), dictionary.environment(), dictionary.context());
    }
    return value;
  }
}
