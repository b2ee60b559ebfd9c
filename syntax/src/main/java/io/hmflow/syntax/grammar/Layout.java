package io.hmflow.syntax.grammar;

import io.hmflow.syntax.Dialect;
import io.hmflow.syntax.Extension;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.Token;

/**
 * The layout algorithm: puts in the braces and semicolons that indentation implies.
 *
 * <p>Note [The parse-error rule]. In {@code (case x of y -> y)} indentation does not end the block;
 * it ends because {@code )} cannot continue it, which only the parser knows. So where a block may
 * end the parser calls {@link #closeImplicitBlock}, having taken all that can belong to the block.
 * As it never sees more than the current token, there is no lookahead to take back.
 */
public final class Layout extends ForwardTokenStream {
  /** The indentation of a block in written braces: no line can end it. */
  private static final int EXPLICIT = -1;

  /** The indentation of a block with nothing in it: whatever comes next ends it. */
  private static final int EMPTY = Integer.MAX_VALUE;

  private record Block(int indentation, boolean hasSemicolons) {}

  private final List<Lexeme> lexemes;
  private final boolean nondecreasingIndentation;
  private final Deque<Block> blocks = new ArrayDeque<>();
  private int index;
  private Lexeme current;

  /**
   * Whether the next source token has yet to be compared with the innermost block's indentation.
   */
  private boolean atLineStart;

  private boolean afterImpliedSemicolon;

  /** The tokens end in {@code EOF}, which starts a line and has no indentation. */
  public Layout(List<Lexeme> lexemes, Dialect dialect) {
    this.lexemes = lexemes;
    this.nondecreasingIndentation = dialect.has(Extension.NONDECREASING_INDENTATION);
    this.current = lexemes.get(0);
    if (current.type() != HaskellParser.MODULE) {
      current = openBlock(HaskellParser.WHERE);
    }
  }

  @Override
  public Lexeme current() {
    return current;
  }

  @Override
  public Lexeme previous() {
    return lexemes.get(Math.max(0, index - 1));
  }

  /** The position in the source tokens of the current token, or of the one that it comes before. */
  @Override
  public int index() {
    return index;
  }

  @Override
  public void consume() {
    int consumed = current.type();
    if (consumed == HaskellParser.LAYOUT_CLOSE || consumed == HaskellParser.CLOSE_BRACE) {
      blocks.pop();
    } else if (consumed == HaskellParser.OPEN_BRACE) {
      blocks.push(new Block(EXPLICIT, false));
    }
    afterImpliedSemicolon = current.isImplied() && consumed == HaskellParser.SEMICOLON;
    if (!current.isImplied()) {
      atLineStart = lexemes.get(++index).spacing().startsLine();
    } else if (afterImpliedSemicolon) {
      atLineStart = false;
    }
    current = opensBlock(consumed) ? openBlock(consumed) : next();
  }

  /**
   * Whether indentation has put a brace or semicolon between the last source token and the next.
   */
  public boolean isAtItemBoundary() {
    return current.isImplied() || afterImpliedSemicolon;
  }

  /** Goes on at a source token that starts a top-level declaration, or at the end of the file. */
  public void resumeAt(int position) {
    Lexeme first = lexemes.get(position);
    blocks.clear();
    blocks.push(new Block(Math.max(1, first.spacing().indentation()), true));
    index = position;
    atLineStart = true;
    current = next();
  }

  /** See Note [The parse-error rule]. */
  void closeImplicitBlock() {
    if (blocks.element().indentation != EXPLICIT) {
      current = current.implied(HaskellParser.LAYOUT_CLOSE);
    }
  }

  /** Makes the current token a keyword. */
  void promote(int type) {
    current = current.withType(type);
  }

  private boolean opensBlock(int keyword) {
    return switch (keyword) {
      case HaskellParser.LET,
          HaskellParser.WHERE,
          HaskellParser.DO,
          HaskellParser.OF,
          HaskellParser.LAMBDA_CASE ->
          true;
      case HaskellParser.IF -> lexemes.get(index).type() == HaskellParser.BAR;
      default -> false;
    };
  }

  private Lexeme openBlock(int keyword) {
    Lexeme first = lexemes.get(index);
    if (first.type() == HaskellParser.OPEN_BRACE) {
      return first;
    }
    int indentation = first.spacing().indentation();
    int enclosing = blocks.isEmpty() ? EXPLICIT : blocks.element().indentation;
    boolean mayAlign = keyword == HaskellParser.DO && nondecreasingIndentation;
    boolean hasItems =
        first.type() != Token.EOF
            && (indentation > enclosing || (mayAlign && indentation == enclosing));
    blocks.push(new Block(hasItems ? indentation : EMPTY, keyword != HaskellParser.IF));
    atLineStart = !hasItems;
    return first.implied(HaskellParser.LAYOUT_OPEN);
  }

  private Lexeme next() {
    Lexeme upcoming = lexemes.get(index);
    if (atLineStart && !blocks.isEmpty()) {
      Block block = blocks.element();
      int indentation = upcoming.spacing().indentation();
      if (indentation < block.indentation) {
        return upcoming.implied(HaskellParser.LAYOUT_CLOSE);
      }
      if (indentation == block.indentation && block.hasSemicolons) {
        return upcoming.implied(HaskellParser.SEMICOLON);
      }
    }
    return upcoming;
  }
}
