package io.hmflow.cli.report;

import io.hmflow.api.Finding;
import io.hmflow.api.Location;
import io.hmflow.api.Rule;
import io.hmflow.api.Step;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes findings as a compiler writes warnings, each with the flow that causes it. */
public final class FindingsReport {
  // A longer path is shown by its two ends; `hmflow why` and SARIF have all of it.
  private static final int MAX_STEPS = 12;

  private FindingsReport() {}

  public static void write(List<Finding> findings, Writer out) throws IOException {
    SourceExcerpts sources = new SourceExcerpts();
    PathReport paths = new PathReport(out);
    for (Finding finding : findings) {
      Location place = finding.location();
      StringBuilder text =
          new StringBuilder(
              Words.inert(
                  place + ": warning: " + finding.message() + " [" + finding.rule().id() + "]"));
      text.append('\n');
      String line = sources.file(place.file()).line(place.line());
      if (!line.isEmpty()) {
        ProblemReport.quote(place, line.codePoints().toArray(), text);
      }
      out.write(text.toString());
      writePath(finding.path(), paths, out);
      out.write('\n');
    }
    out.write(summaryOf(findings));
  }

  private static void writePath(List<Step> steps, PathReport paths, Writer out) throws IOException {
    if (steps.size() <= MAX_STEPS + 1) {
      paths.writeSteps(steps);
    } else {
      paths.writeSteps(steps.subList(0, MAX_STEPS / 2));
      out.write("  … " + Words.count(steps.size() - MAX_STEPS, "more step") + "\n");
      paths.writeSteps(steps.subList(steps.size() - MAX_STEPS / 2, steps.size()));
    }
  }

  private static String summaryOf(List<Finding> findings) {
    Map<Rule, Integer> counts = new TreeMap<>();
    findings.forEach(finding -> counts.merge(finding.rule(), 1, Integer::sum));
    List<String> parts = new ArrayList<>();
    counts.forEach((rule, count) -> parts.add(Words.grouped(count) + " " + rule.id()));
    return findings.isEmpty()
        ? "No findings.\n"
        : Words.count(findings.size(), "finding") + ": " + String.join(", ", parts) + ".\n";
  }
}
