package io.hmflow.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each source in the case files gives the tree or the errors written beside it. */
class CasesTest {
  @TestFactory
  Stream<DynamicNode> cases() {
    return CaseFile.NAMES.stream()
        .map(name -> dynamicContainer(name, CaseFile.read(name).stream().map(CasesTest::check)));
  }

  @Test
  void threadsDoNotDisturbEachOther() {
    List<CaseFile.Case> cases =
        CaseFile.NAMES.stream().flatMap(name -> CaseFile.read(name).stream()).toList();
    assertThat(
            cases.parallelStream().map(each -> CaseFile.outcome(each.read(each.source()))).toList())
        .isEqualTo(cases.stream().map(CaseFile.Case::expected).toList());
  }

  private static DynamicNode check(CaseFile.Case each) {
    return dynamicTest(
        each.title(),
        () -> assertThat(CaseFile.outcome(each.read(each.source()))).isEqualTo(each.expected()));
  }
}
