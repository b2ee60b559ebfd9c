package io.hmflow.analyzer.summary;

import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import java.util.Collections;
import java.util.List;

/**
 * All that a module's analysis read of another: its interface, and the schemes of these bindings.
 *
 * <p>Note [Reliance]. A fingerprint changes with any scheme of the module or of its imports, so by
 * fingerprints alone, an edit at the bottom of a project costs every module above it. But analysis
 * is a function of the source and of what it reads. While all of that is the same, a summary holds.
 * It then keeps the fingerprints that it was made with, which a link of stored summaries would call
 * stale; so only the cache and earlier builds, whose summaries never leave, go by reliances.
 */
public record Reliance(String interfaceDigest, List<Name> bindings, String schemesDigest) {
  public static Reliance on(ModuleSummary dependency, List<Name> bindings) {
    return new Reliance(
        dependency.interfaceDigest(), bindings, Fingerprints.ofSchemes(dependency, bindings));
  }

  public boolean isMetBy(ModuleSummary dependency) {
    return interfaceDigest.equals(dependency.interfaceDigest())
        && Lists.all(bindings, name -> Collections.binarySearch(dependency.bindings(), name) >= 0)
        && schemesDigest.equals(Fingerprints.ofSchemes(dependency, bindings));
  }

  static void write(RecordWriter out, Reliance reliance) {
    out.text(reliance.interfaceDigest)
        .list(reliance.bindings, RecordWriter::name)
        .text(reliance.schemesDigest);
  }

  static Reliance read(RecordReader in) {
    return new Reliance(in.text(), in.list(RecordReader::name), in.text());
  }
}
