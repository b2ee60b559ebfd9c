package io.hmflow.cli;

import io.hmflow.api.Rule;
import io.hmflow.cli.arguments.Converter;
import io.hmflow.cli.arguments.Parameter;
import io.hmflow.cli.arguments.Usage;
import java.util.EnumSet;
import java.util.Set;

/** The flags that choose the rules of {@code check}. */
final class RuleFlags {
  private final Parameter<String> all;
  private final Parameter<Rule> enabled;
  private final Parameter<Rule> disabled;

  RuleFlags(Usage usage) {
    Converter<Rule> rule = Converter.oneOf(Rule.values());
    all = usage.flag("--all-rules", "Apply the rules that are off by default too.");
    enabled = usage.option("--enable", "RULE", rule, "Apply this rule too.").separatedBy(",");
    disabled = usage.option("--disable", "RULE", rule, "Leave this rule out.").separatedBy(",");
  }

  Set<Rule> chosen() {
    Set<Rule> rules = EnumSet.allOf(Rule.class);
    rules.removeIf(rule -> !all.isGiven() && !rule.isDefault());
    rules.addAll(enabled.all());
    disabled.all().forEach(rules::remove);
    return rules;
  }
}
