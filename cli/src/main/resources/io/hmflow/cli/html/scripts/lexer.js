// Cuts lines into tokens, to colour them and to click on. It accepts any text.

const SYMBOL = String.raw`(?:[!#$%&*+./<=>?@\\^|~:-]|(?![\0-\x7f])[\p{S}\p{P}])`;
const NAME_TAIL = String.raw`[\p{L}\p{N}\p{M}_']*`;
const CONSTRUCTOR = String.raw`[\p{Lu}\p{Lt}]${NAME_TAIL}`;
const QUALIFIER = String.raw`(?:${CONSTRUCTOR}\.)*`;
const STRING_TAIL = String.raw`(?:\\\s+\\|\\\^.|\\\S|[^"\\])*(?:"|(?<gap>\\\s*$)|)`;

const rule = (kind, pattern) => ({ kind, pattern: new RegExp(pattern, "suy") });

const GAP_END = rule("string", String.raw`\s*\\${STRING_TAIL}`);
const SHARED_RULES = [
  rule("space", String.raw`\s+`),
  rule("number", String.raw`0[xXoObB][\da-fA-F_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?`),
];

const HASKELL = {
  keywords: new Set(`case class data default deriving do else foreign if import in infix infixl infixr
    instance let module newtype of then type where \\ ∀`.split(/\s+/)),
  rules: [
    rule("pragma", String.raw`^#\s*[a-z!].*|\{-#.*?#-\}`),
    rule("block", String.raw`\{-`),
    rule("comment", String.raw`--+(?!${SYMBOL}).*`),
    rule("string", String.raw`"${STRING_TAIL}|'(?:[^'\\]|\\.[^'\s]*)'`),
    ...SHARED_RULES,
    rule("name", String.raw`${QUALIFIER}[\p{Ll}\p{Lo}_]${NAME_TAIL}`),
    rule("operator", `${QUALIFIER}${SYMBOL}+`),
    rule("constructor", QUALIFIER + CONSTRUCTOR),
    rule("punctuation", "."),
  ],
};

const CALCULUS = {
  keywords: new Set("be else fix fun if in let then \\ λ".split(" ")),
  rules: [
    rule("comment", "--.*"),
    ...SHARED_RULES,
    rule("operator", String.raw`->|==|[\\λ+*<-]`),
    rule("constructor", CONSTRUCTOR),
    rule("name", String.raw`[\p{L}_]${NAME_TAIL}`),
    rule("punctuation", "."),
  ],
};

const RESERVED_OPERATORS = new Set("= | :: -> <- => .. @ ~ → ← ⇒ ∷".split(" "));

/** Where a block comment ends on this line, or else the line's end. Comments nest. */
function blockCommentEnd(line, from, state) {
  const brackets = /\{-|-\}/g;
  brackets.lastIndex = from;
  for (let found; (found = brackets.exec(line)); ) {
    state.depth += found[0] === "{-" ? 1 : -1;
    if (state.depth === 0) return brackets.lastIndex;
  }
  return line.length;
}

function nextToken(line, from, language, state) {
  const blockComment = () => ({ kind: "comment", text: line.slice(from, blockCommentEnd(line, from, state)) });
  if (state.depth > 0) return blockComment();
  for (const { kind, pattern } of state.isInGap ? [GAP_END, ...language.rules] : language.rules) {
    pattern.lastIndex = from;
    const found = pattern.exec(line);
    if (!found) continue;
    if (kind === "block") return blockComment();
    const [text] = found;
    if (kind !== "space") state.isInGap = Boolean(found.groups?.gap);
    if (language.keywords.has(text)) return { kind: "keyword", text };
    return { kind: RESERVED_OPERATORS.has(text) ? "punctuation" : kind, text };
  }
}

/** How much of a literate file's line comes before its code. */
function proseLength(line, state) {
  if (state.isInCodeBlock) {
    state.isInCodeBlock = !/^\s*\\end\{code\}/.test(line);
    return state.isInCodeBlock ? 0 : line.length;
  }
  state.isInCodeBlock = /^\s*\\begin\{code\}\s*(%|$)/.test(line);
  return line.startsWith(">") ? 1 : line.length;
}

/** For each line, tokens `{kind, text}` whose texts add up to it. */
export function tokenize(path, lines) {
  const language = path.endsWith(".lam") ? CALCULUS : HASKELL;
  const isLiterate = path.endsWith(".lhs");
  const state = { depth: 0, isInGap: false, isInCodeBlock: false };
  return lines.map((line) => {
    let at = isLiterate ? proseLength(line, state) : 0;
    const tokens = at > 0 ? [{ kind: "prose", text: line.slice(0, at) }] : [];
    while (at < line.length) {
      const token = nextToken(line, at, language, state);
      tokens.push(token);
      at += token.text.length;
    }
    return tokens;
  });
}
