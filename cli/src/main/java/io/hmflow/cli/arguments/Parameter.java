package io.hmflow.cli.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A flag, option or positional parameter of a command, and the values that it was given. */
public final class Parameter<T> {
  private final List<String> names;
  private final String label;
  private final Converter<T> converter;
  private final String help;
  private final List<T> values = new ArrayList<>();
  private String separator = "";
  private boolean isRequired;

  /** A positional parameter has no names, and a flag has no label. */
  Parameter(List<String> names, String label, Converter<T> converter, String help) {
    this.names = names;
    this.label = label;
    this.converter = converter;
    this.help = help;
  }

  /** Lets one argument hold several values. */
  public Parameter<T> separatedBy(String text) {
    separator = text;
    return this;
  }

  public Parameter<T> required() {
    isRequired = true;
    return this;
  }

  public boolean isGiven() {
    return !values.isEmpty();
  }

  public List<T> all() {
    return List.copyOf(values);
  }

  /** The last value that was given. */
  public Optional<T> value() {
    return isGiven() ? Optional.of(values.get(values.size() - 1)) : Optional.empty();
  }

  void accept(String argument) {
    for (String text :
        separator.isEmpty() ? new String[] {argument} : argument.split(separator, -1)) {
      values.add(converter.convert(text));
    }
  }

  List<String> names() {
    return names;
  }

  /** How messages name it. */
  String title() {
    return names.isEmpty() ? label : names.get(names.size() - 1);
  }

  String label() {
    return label;
  }

  boolean takesValue() {
    return !label.isEmpty();
  }

  boolean isRequired() {
    return isRequired;
  }

  String help() {
    return help;
  }

  List<String> choices() {
    return converter.choices();
  }
}
