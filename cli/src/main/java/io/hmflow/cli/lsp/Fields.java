package io.hmflow.cli.lsp;

import io.hmflow.api.Call;
import io.hmflow.api.Expression;
import io.hmflow.api.Location;
import io.hmflow.api.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a record field holds: what is set with its name, and what its selector reads out. */
final class Fields {
  private static final Pattern ASSIGNMENT = Pattern.compile("\\s*=[\\s(]*");

  private Fields() {}

  /** A selector is a function whose whole source is the field's name. */
  static List<Value> selectorsNamed(Word name, Snapshot snapshot) {
    return snapshot.program().functions().stream()
        .filter(function -> name.ends(function.name()))
        .filter(
            function -> {
              Location location = function.location().orElseThrow();
              Text text = snapshot.texts().get(location.file());
              return text != null && text.slice(location).equals(name.text());
            })
        .toList();
  }

  /** Whether the word stands as {@code field} does in <code>{ field = value }</code>. */
  static boolean isSetAt(Word name, Text text) {
    return valueSetAt(name, text).isPresent();
  }

  static List<Value> functionsIn(Cursor.Field field, Snapshot snapshot) {
    SortedSet<Value> held = new TreeSet<>();
    for (Value selector : field.selectors()) {
      for (Call call : snapshot.program().callersOf(selector)) {
        if (field.name().ends("." + call.calleeText())) {
          held.addAll(readBy(call, snapshot));
        }
      }
    }
    snapshot.texts().forEach((file, text) -> held.addAll(setIn(file, text, field, snapshot)));
    held.removeAll(field.selectors());
    return held.stream().filter(Implementations::hasCode).toList();
  }

  /** With further arguments the field is among the call's targets, and otherwise its result. */
  private static List<Value> readBy(Call call, Snapshot snapshot) {
    return call.targets().size() > 1
        ? call.targets()
        : snapshot.expressions().within(call.location()).stream()
            .filter(each -> each.location().equals(call.location()))
            .flatMap(each -> each.values().stream())
            .toList();
  }

  private static List<Value> setIn(String file, Text text, Cursor.Field field, Snapshot snapshot) {
    String name = field.name().text();
    Set<Integer> starts = new HashSet<>();
    for (int at = text.content().indexOf(name);
        at >= 0;
        at = text.content().indexOf(name, at + 1)) {
      valueSetAt(new Word(name, at), text).ifPresent(starts::add);
    }
    List<Value> values = new ArrayList<>();
    for (Expression each :
        starts.isEmpty() ? List.<Expression>of() : snapshot.expressions().all()) {
      // Of those that start together, the whole value comes first.
      if (each.location().file().equals(file) && starts.remove(text.startOf(each.location()))) {
        values.addAll(each.values());
      }
    }
    return values;
  }

  private static OptionalInt valueSetAt(Word name, Text text) {
    String all = text.content();
    int before = name.start() - 1;
    while (before >= 0 && Character.isWhitespace(all.charAt(before))) {
      before--;
    }
    Matcher assignment = ASSIGNMENT.matcher(all).region(name.end(), all.length());
    return before >= 0 && "{,".indexOf(all.charAt(before)) >= 0 && assignment.lookingAt()
        ? OptionalInt.of(assignment.end())
        : OptionalInt.empty();
  }
}
