// Writes a random instance in a random layout and container, with or without the flags that explain it.
import { randomStreams } from "@groupmatch/core";
import { parquet, workbook } from "./helpers.ts";

const WORDS = {
  left: "ann bob cy dee eve Max Nan gus hal ivy jo kim".split(" "),
  right: "red blue green gold grey pink teal navy rust sage plum tan".split(" "),
};
const HEADERS = {
  usual: ["left", "right", "weight"],
  own: ["rider", "car", "fare"],
  unknown: ["wer", "was", "betrag"],
};

export function randomFile(seed) {
  const random = randomStreams(seed, "files")(0);
  const between = (least, most) => least + random.int(most - least + 1);
  const pick = (...items) => items[random.int(items.length)];
  const shuffled = (items) =>
    items
      .map((item) => [random.uniform(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const tools = { between, pick, shuffled };

  const size = pick(3, 6, 12);
  const [lefts, rights] = ["left", "right"].map((side) =>
    randomNames(side, between(1, size), tools),
  );
  const weight = pick(
    () => between(1, 9),
    () => between(1, 999),
    () => between(1, 9999) / 100,
    () => between(1, 19) / 2,
  );
  const density = pick(0.4, 0.7, 1);
  // Every vertex has an edge, so that each layout holds the whole instance.
  const edges = lefts.flatMap((left, i) =>
    rights
      .filter(
        (_, j) => i % rights.length === j || j % lefts.length === i || random.uniform() < density,
      )
      .map((right) => [left, right, weight()]),
  );
  const instance = { lefts, rights, edges };
  const file = pick(
    edgeList,
    edgeList,
    edgeList,
    matrix,
    matrix,
    dictionary,
    numbered,
  )(instance, tools);
  const expected = (file.edges ?? edges)
    .map(([left, right, weight]) => `${left}/${left}-${right}:${weight}`)
    .sort()
    .join(" ");
  return { options: {}, ...file, expected };
}

function randomNames(side, count, { pick, between, shuffled }) {
  const from = (first) => Array.from({ length: count }, (_, i) => first + i);
  const among = (least, most) =>
    shuffled(Array.from({ length: most - least + 1 }, (_, i) => least + i)).slice(0, count);
  return pick(
    () => shuffled(WORDS[side]).slice(0, count),
    () => from(1).map((i) => `${side === "left" ? "p" : "job"}${i}`),
    () => from(pick(0, 1, 1, between(100, 2000))),
    () => pick(among(1, 15), among(1000, 1200)),
  )();
}

function edgeList({ edges }, tools) {
  const { pick, shuffled } = tools;
  const headed = pick("none", "usual", "own", "unknown");
  const flags = pick(
    "none",
    "none",
    "format",
    "numbers",
    headed === "none" ? "numbers" : "headings",
  );
  const isExplained = headed === "usual" || flags === "numbers" || flags === "headings";
  const order = isExplained ? pick([0, 1, 2], shuffled([0, 1, 2])) : [0, 1, 2];
  const extra = pick("none", "none", "remarks", "time");
  const more = {
    none: () => [],
    remarks: () => [pick("", "", "late", "asked twice")],
    time: (i) => [1.7e9 + 60 * i],
  };
  const rows = pick(edges, shuffled(edges)).map((edge, i) => [
    ...order.map((at) => edge[at]),
    ...more[extra](i),
  ]);
  const header = HEADERS[headed] && [
    ...order.map((at) => HEADERS[headed][at]),
    ...{ none: [], remarks: ["note"], time: ["at"] }[extra],
  ];
  const [leftColumn, rightColumn, weightColumn] = [0, 1, 2].map((role) =>
    flags === "numbers" ? String(order.indexOf(role) + 1) : HEADERS[headed]?.[role],
  );
  const options = { none: {}, format: { format: "edges" } }[flags] ?? {
    leftColumn,
    rightColumn,
    weightColumn,
  };
  const file = contained(header, rows, true, tools);
  // Without a known heading, pandas' dictionaries of numbers are key for key those of each left vertex.
  const isLikeDictionary = headed === "unknown" && file.container.startsWith("pandas");
  // And a single row of numbers is a matrix.
  const isUnmarked = flags === "none" && (isLikeDictionary || (!header && rows.length === 1));
  return {
    kind: `edges, header ${headed}, flags ${flags}, extra ${extra}`,
    options,
    isUnmarked,
    ...file,
  };
}

function matrix({ lefts, rights, edges }, tools) {
  const { pick } = tools;
  const labels = pick("both", "both", "rows", "columns", "none");
  const [hasRows, hasColumns] = [/both|rows/.test(labels), /both|columns/.test(labels)];
  const cell = (left, right) => edges.find(([l, r]) => l === left && r === right)?.[2] ?? "";
  const rows = lefts.map((left) => [
    ...(hasRows ? [left] : []),
    ...rights.map((right) => cell(left, right)),
  ]);
  const corner = pick("", "who", "wer");
  const header = hasColumns ? [...(hasRows ? [corner] : []), ...rights] : undefined;
  // Numbers as labels are cell for cell a matrix without them, unless the corner marks them.
  const [rowIds, columnIds] = [
    hasRows && typeof lefts[0] === "number",
    hasColumns && typeof rights[0] === "number",
  ];
  const isMarked = labels === "both" && (corner !== "wer" || (rowIds && columnIds));
  // So are three columns without row labels, or after an index, an edge list, if the first repeats.
  const firsts = rows.map((row) => row.at(-3));
  const isLikeEdges =
    (!hasRows || (corner === "" && lefts[0] <= 1)) &&
    rights.length === 3 &&
    new Set(firsts).size < firsts.length;
  const isUnmarked = ((rowIds || columnIds) && !isMarked) || isLikeEdges;
  const flags = pick("none", "none", "format", "labels");
  return {
    kind: `matrix, labels ${labels}, flags ${flags}`,
    isUnmarked: isUnmarked && flags !== "labels",
    options: { none: {}, format: { format: "matrix" }, labels: { labels } }[flags],
    edges: edges.map(([left, right, weight]) => [
      hasRows ? left : `l${lefts.indexOf(left) + 1}`,
      hasColumns ? right : `r${rights.indexOf(right) + 1}`,
      weight,
    ]),
    ...contained(header, rows, false, tools),
  };
}

function contained(header, rows, isEdgeList, { pick }) {
  const all = header ? [header, ...rows] : rows;
  const title = header?.length > 1 ? pick([], [], [["Bids"], []]) : [];
  const typed = (table) => table.map((row) => row.map((cell) => (cell === "" ? null : cell)));
  const delimited = (mark) => [...title, ...all].map((row) => row.join(mark)).join("\n");
  const byColumn = (each) =>
    Object.fromEntries(header.map((name, at) => [name, each(typed(rows).map((row) => row[at]))]));
  const records = () =>
    typed(rows).map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
  const writers = {
    commas: () => delimited(","),
    semicolons: () => delimited(";"),
    tabs: () => delimited("\t"),
    ...(!all.flat().some((cell) => /^$| /.test(cell)) && { spaces: () => delimited(" ") }),
    lists: () => JSON.stringify(typed(all)),
    workbook: () => workbook({ Bids: typed([...title, ...all]) }),
    ...(header &&
      isEdgeList && {
        records: () => JSON.stringify(records()),
        "pandas' columns": () => JSON.stringify(byColumn((cells) => ({ ...cells }))),
        "pandas' index": () => JSON.stringify({ ...records() }),
        Parquet: () => parquet(byColumn((cells) => cells)),
      }),
  };
  const container = pick("commas", ...Object.keys(writers));
  return { container, input: writers[container](), dataRows: rows.length, shown: delimited(",") };
}

function dictionary({ lefts, rights, edges }, { pick }) {
  const edgesOf = (left) =>
    edges.filter(([l]) => l === left).map(([, right, weight]) => [right, weight]);
  const input = JSON.stringify(
    Object.fromEntries(lefts.map((left) => [left, Object.fromEntries(edgesOf(left))])),
  );
  const options = pick({}, { leftColumn: "source", rightColumn: "target" });
  // Three full dictionaries with keys from 0 are key for key pandas' edge list.
  const isLikeEdges =
    (rights[0] === 0 && lefts.length === 3) || (lefts[0] === 0 && rights.length === 3);
  const isUnmarked = isLikeEdges && !options.leftColumn;
  return { kind: `dictionary, flags ${options.leftColumn ?? "none"}`, input, options, isUnmarked };
}

/** KONECT, DIMACS and Pajek, which number the vertices themselves. */
function numbered({ lefts, rights, edges }, { pick }) {
  const [m, n] = [lefts.length, rights.length];
  const from = (offset) =>
    edges.map(([left, right, weight]) => [
      lefts.indexOf(left) + 1,
      rights.indexOf(right) + 1 + offset,
      weight,
    ]);
  const lines = (start, rows) => rows.map((row) => `${start}${row.join(" ")}\n`).join("");
  const vertices = `*Vertices ${m + n} ${m}\n${lines(
    "",
    [...lefts, ...rights].map((name, i) => [i + 1, `"${name}"`]),
  )}`;
  const cells = lefts.map((left) =>
    rights.map((right) => edges.find(([l, r]) => l === left && r === right)?.[2] ?? 0),
  );
  return pick(
    {
      kind: "KONECT",
      edges: from(0),
      input: `% bip weighted\n% ${edges.length} ${m} ${n}\n${lines("", from(0))}`,
    },
    {
      kind: "DIMACS",
      edges: from(m),
      input: `c bids\np asn ${m + n} ${edges.length}\n${lines(
        "n ",
        lefts.map((_, i) => [i + 1]),
      )}${lines("a ", from(m))}`,
    },
    { kind: "Pajek's edges", input: `${vertices}*Edges\n${lines("", from(m))}` },
    { kind: "Pajek's matrix", input: `${vertices}*Matrix\n${lines("", cells)}` },
  );
}
