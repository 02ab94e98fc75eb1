// People bring the spellings of other languages. Where one causes a syntax error, the remedy gives ours.

const FUNCTION = "write a function as in `fn half(x: real): real = x / 2`";
const CHOICE = "write a choice as `if c then a else b`";
const LIST_RULE = "write the loop first, as in `[for j in 1..n if j != i: j * j]`";
const BRACES = "put the block in braces, as in `if x > 0 { … }`";
export const COMMENT = "a comment starts with #";

const KEYWORDS: readonly (readonly [words: string[], remedy: string])[] = [
  [["def", "function", "func", "fun"], FUNCTION],
  [["return"], `a function is one expression, without \`return\`: ${FUNCTION}`],
  [["const", "val"], "write `let`"],
  [["int", "float", "double", "real", "bool"], "write `let x = 1`, or `var x = 1` if it changes"],
  [["elif", "elsif", "elseif"], "write `else if`"],
  [
    ["while"],
    "there is no `while`: write `for i in 1..n { if … { … } }`, or a function that calls itself",
  ],
  [["include", "use", "from", "require"], 'write `import "file.gm"`'],
  [["assert"], "write `expect`"],
];

/** Gives our spelling of a word that opens a statement in another language. */
export const ourKeyword = (word: string): string | undefined =>
  KEYWORDS.find(([words]) => words.includes(word))?.[1];

/**
 * Each pattern is tried on the statement's text, with `§` at the place of the error. The first that
 * matches gives the remedy, in which `$1` and `$2` stand for its groups.
 */
const SPELLINGS: readonly (readonly [pattern: RegExp, remedy: string])[] = [
  [/^§\/[/*]/, COMMENT],
  [/\/§\/\s*\p{L}+\s+\p{L}/u, COMMENT],
  [/\/§\//, `write \`floor(a / b)\` to divide and round down; ${COMMENT}`],
  [/^(\S{1,30}?)\s*§([-+*/^%])=/, "write `$1 = $1 $2 …`, where it is a `var`"],
  [/^(\S{1,30}?)\s*§([-+])\2/, "write `$1 = $1 $2 1`, where it is a `var`"],
  [/§\?/, CHOICE],
  [
    /\[\s*for\b[^:]*§,\s*\S+\s+in\b/,
    "give each loop its `for`, as in `[for i in a for j in b: …]`",
  ],
  [/^for\b[^{]*§,\s*\S+\s+in\b/, "nest the loops, as in `for i in a { for j in b { … } }`"],
  [/\bfor\s*(§\(|\S+\s*§[,=]|\S+\s+§of\b)/, "write `for i in 1..n`, or `for x in list`"],
  [/\bin\s+[^\s.[]+\s*§:\s*[\w(]+\s*[{:]/, "write a range with two dots, as in `1..n`"],
  [/\bin\s+\w+\s*:\s*\w+\s*§:/, "write a range with two dots, as in `1..n`"],
  [
    /[)\]]\[[^\][]*§\.\.|[\w)\]]\[[^\][:]*§:/,
    "there are no slices: write `[for i in a..b: list[i]]`",
  ],
  [/\[[^:]*§for\b/, LIST_RULE],
  [/^for\b[^[]*§if\b/, "put the condition inside the loop: `for i in a { if … { … } }`"],
  [/^(if|for)\b.*§(:|then\b|do\b)|^if\b.*\belse\s*§:/s, BRACES],
  [/\bif\b.*\bthen\b.*§\s*($|[,)\]}])|[=:(].*\bif\b[^{]*§[{:]/s, `${CHOICE}, with all three words`],
  [/[=:(].*§if\b.*\belse\b/, CHOICE],
  [/§(not\s+)?in\s/, "test a list with `contains(list, x)`"],
  [/:\s*(§\[|list§\[|\w+§\[\])/, "write the type as in `list<real>`"],
  [/^fn\b[^=]*§/, FUNCTION],
  [
    /^fn\b.*=\s*§\s*($|let\b)/s,
    "a function is one expression, without `let`: give a part a function of its own",
  ],
  [/^\w+\s*§<-/, "write `let x = 1`, or `x = 1` to change a `var`"],
  [/§=>|\blambda\b.*§/, FUNCTION],
  [/^let\s+mut\s+§/, "write `var`"],
  [/^import\s+§/, 'write `import "file.gm"`'],
  [/§\.(length|len|size)\b/, "write `len(list)`"],
  [/§\.(append|push|add)\b/, "write `list = append(list, x)`, where it is a `var`"],
  [/§\.[xyz]\b/, "a point is a list, so write `p[1]` and `p[2]`"],
  [/\]\[[^\]]*\]§:/, "name the vertex with `let` first, and give the edge to that name"],
  [/[(=,][^[]*§\.\./, "a range is a list only in brackets: write `[1..n]`"],
  [
    /^\w+§\(/,
    "a call is no statement, since it changes nothing: use its value, as in `w = append(w, x)`",
  ],
  [/[\s(=]\[[^:]*§(\s*$|\s*[\d[])/, "put a comma between the items of a list, and `]` at its end"],
  [/§;/, "a comma or a line end separates statements"],
  [/§'/, "text goes in double quotes"],
  [/§“/, 'text goes in straight double quotes: "'],
  [/§=(?!=)/, "compare with `==`; give a weight with `:`"],
  [/§&&/, "write `and`"],
  [/§\|\|/, "write `or`"],
  [/§\*/, "a power is written `^`"],
  [/§−/, "this is a typeset minus: write -"],
  [/§!(?!=)/, "write `not`"],
  [/§\//, COMMENT],
];

/** The patterns see this many characters on each side, so that a long statement takes no longer. */
const REACH = 200;

/** Gives the remedy for an error at `offset` of the statement at `start`, if a pattern knows it. */
export function ourSpelling(
  text: string,
  start: number,
  offset: number,
): { remedy: string } | undefined {
  const before = text.slice(Math.max(start, offset - REACH), offset);
  const [after] = text.slice(offset, offset + REACH).split(/[\r\n]/, 1);
  // What stands in quotes or in a comment says nothing of the syntax.
  const marked = [before, after]
    .map((part) => part.replace(/"(?:[^"\\\r\n]|\\.)*"|§/g, '""').replace(/#.*/g, ""))
    .join("§");
  for (const [pattern, remedy] of SPELLINGS) {
    const match = pattern.exec(marked);
    if (match) return { remedy: remedy.replace(/\$(\d)/g, (_, group) => match[Number(group)]) };
  }
  return undefined;
}
