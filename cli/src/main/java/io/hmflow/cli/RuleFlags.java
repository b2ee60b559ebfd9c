package io.hmflow.cli;

import io.hmflow.api.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that choose the rules whose findings are shown. */
final class RuleFlags {
  @Option(names = "--all-rules", description = "Apply the rules that are off by default too.")
  boolean appliesAll;

  @Option(
      names = "--enable",
      paramLabel = "RULE",
      split = ",",
      converter = Converter.class,
      description = "Apply this rule too.")
  List<Rule> enabled = new ArrayList<>();

  @Option(
      names = "--disable",
      paramLabel = "RULE",
      split = ",",
      converter = Converter.class,
      description = "Leave this rule out.")
  List<Rule> disabled = new ArrayList<>();

  Set<Rule> chosen() {
    Set<Rule> rules = EnumSet.allOf(Rule.class);
    rules.removeIf(
        rule ->
            disabled.contains(rule) || !(appliesAll || rule.isDefault() || enabled.contains(rule)));
    return rules;
  }

  /** Reads a rule's name. */
  static final class Converter implements ITypeConverter<Rule> {
    @Override
    public Rule convert(String name) {
      for (Rule rule : Rule.values()) {
        if (rule.id().equals(name)) {
          return rule;
        }
      }
      String known = Arrays.stream(Rule.values()).map(Rule::id).collect(Collectors.joining(", "));
      throw new TypeConversionException("expected one of " + known + " but was '" + name + "'");
    }
  }
}
