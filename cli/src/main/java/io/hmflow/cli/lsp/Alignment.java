package io.hmflow.cli.lsp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * Which characters an older and a newer version of a text have in common, so that a result about
 * the one can be shown in the other.
 *
 * <p>As in patience diff, lines that occur once in each version, in the same order, are anchors.
 * Between two anchors, the common prefix and suffix match, and the rest counts as rewritten.
 */
final class Alignment {
  private static final int REPEATED = -1;

  /** A stretch that both versions have. */
  private record Block(int older, int newer, int length) {}

  private final String older;
  private final String newer;
  private final NavigableMap<Integer, Block> byOlder = new TreeMap<>();
  private final NavigableMap<Integer, Block> byNewer = new TreeMap<>();

  Alignment(Text older, Text newer) {
    this.older = older.content();
    this.newer = newer.content();
    Block previous = new Block(0, 0, 0);
    add(previous);
    for (Block anchor : this.older.equals(this.newer) ? List.<Block>of() : anchors(older, newer)) {
      matchBetween(previous, anchor);
      previous = anchor;
    }
    matchBetween(previous, new Block(this.older.length(), this.newer.length(), 0));
  }

  /** Where a character of the newer text was, unless it is new. */
  OptionalInt olderOffset(int offset) {
    Block block = blockAt(byNewer, offset);
    int within = offset - block.newer();
    return within < block.length() || offset == newer.length()
        ? OptionalInt.of(block.older() + within)
        : OptionalInt.empty();
  }

  /** Whether a character of the older text is still there. */
  boolean survives(int offset) {
    Block block = blockAt(byOlder, offset);
    return offset - block.older() < block.length();
  }

  /** Where a stretch now starts: within rewritten text, at the start of what replaced it. */
  int newerStart(int offset) {
    Block block = blockAt(byOlder, offset);
    return block.newer() + Math.min(offset - block.older(), block.length());
  }

  /** Where a stretch now ends: within rewritten text, at the end of what replaced it. */
  int newerEnd(int offset) {
    if (offset == 0) {
      return 0;
    }
    return survives(offset - 1)
        ? newerStart(offset - 1) + 1
        : Objects.requireNonNull(byOlder.ceilingEntry(offset)).getValue().newer();
  }

  private static Block blockAt(NavigableMap<Integer, Block> blocks, int offset) {
    return Objects.requireNonNull(blocks.floorEntry(offset)).getValue();
  }

  private void matchBetween(Block before, Block after) {
    int olderStart = before.older() + before.length();
    int newerStart = before.newer() + before.length();
    int room = Math.min(after.older() - olderStart, after.newer() - newerStart);
    int prefix = 0;
    while (prefix < room
        && older.charAt(olderStart + prefix) == newer.charAt(newerStart + prefix)) {
      prefix++;
    }
    int suffix = 0;
    while (prefix + suffix < room
        && older.charAt(after.older() - suffix - 1) == newer.charAt(after.newer() - suffix - 1)) {
      suffix++;
    }
    add(new Block(olderStart, newerStart, prefix));
    add(new Block(after.older() - suffix, after.newer() - suffix, suffix));
    add(after);
  }

  private void add(Block block) {
    byOlder.put(block.older(), block);
    byNewer.put(block.newer(), block);
  }

  private static List<Block> anchors(Text older, Text newer) {
    Map<String, Integer> inNewer = lineOffsets(newer);
    List<Block> shared = new ArrayList<>();
    lineOffsets(older)
        .forEach(
            (line, offset) -> {
              int moved = inNewer.getOrDefault(line, REPEATED);
              if (offset != REPEATED && moved != REPEATED) {
                shared.add(new Block(offset, moved, line.length()));
              }
            });
    return longestInOrder(shared);
  }

  private static Map<String, Integer> lineOffsets(Text text) {
    Map<String, Integer> offsets = new LinkedHashMap<>();
    for (int line = 0; line < text.lineCount(); line++) {
      int start = text.lineStart(line);
      offsets.merge(
          text.content().substring(start, text.lineStart(line + 1)), start, (one, two) -> REPEATED);
    }
    return offsets;
  }

  /** Patience sorting: the longest subsequence that ascends in the newer text too. */
  private static List<Block> longestInOrder(List<Block> blocks) {
    TreeMap<Integer, Block> pileTops = new TreeMap<>();
    Map<Block, Block> predecessors = new HashMap<>();
    for (Block block : blocks) {
      Map.Entry<Integer, Block> lower = pileTops.lowerEntry(block.newer());
      if (lower != null) {
        predecessors.put(block, lower.getValue());
      }
      pileTops.tailMap(block.newer(), false).pollFirstEntry();
      pileTops.put(block.newer(), block);
    }
    Deque<Block> chain = new ArrayDeque<>();
    Block last = pileTops.isEmpty() ? null : pileTops.lastEntry().getValue();
    for (Block block = last; block != null; block = predecessors.get(block)) {
      chain.addFirst(block);
    }
    return List.copyOf(chain);
  }
}
