import { WRITE_FORMATS } from "@groupmatch/formats";
import type { AnyOption, ArgumentsIn, FlagsFrom } from "./flag-types.ts";
import * as flag from "./flags.ts";

interface CommandSpec {
  /** These are the command's arguments, in commander's notation, such as `<file>`. */
  readonly args: string;
  readonly about: string;
  readonly flags: () => readonly AnyOption[];
  readonly examples: readonly string[];
}

export const COMMANDS = {
  solve: {
    args: "<file>",
    about: "Find the heaviest matching of the whole graph",
    flags: () => flag.all(flag.json(), ...flag.input()),
    examples: [
      "solve examples/office.gm",
      "solve examples/bids.csv --left-column bidder --right-column item",
    ],
  },
  run: {
    args: "<file>",
    about: "Play one policy on one order, step by step",
    flags: () =>
      flag.all(
        ...flag.policy("default: binomial"),
        flag.order(),
        flag.onClock(),
        flag.seed(),
        flag.report(),
        flag.json(),
        ...flag.input(),
      ),
    examples: ["run examples/office.gm --policy kesselheim --order monday,cy,tuesday"],
  },
  eval: {
    args: "<file>",
    about: "Score policies: expected weight as a share of the optimum",
    flags: () =>
      flag.all(
        ...flag.policy("repeats; default: the quick ones that suit the file"),
        flag.order(),
        flag.onClock(),
        ...flag.scoring(),
        flag.draws(),
        flag.csv().conflicts(["symbolic", "latex"]),
        flag
          .text("--symbolic", "also as an exact fraction, or a polynomial in p")
          .conflicts(["trials", "precision", "draws"]),
        flag
          .text("--latex", "the same, with the formula in LaTeX")
          .conflicts(["trials", "precision", "draws"]),
        ...flag.longWork(),
      ),
    examples: [
      "eval examples/hubs.gm",
      "eval examples/bids.csv --demand 20 --policy greedy",
      "eval examples/bids.csv --policy binomial:p=0.2 --policy examples/policies/threshold.ts --trials 1000",
    ],
  },
  compare: {
    args: "[files...]",
    about: "Lay policies against instances in one table; with no file, against the benchmarks",
    flags: () =>
      flag.all(
        ...flag.policy("repeats; if all are your own, the built-in ones join them"),
        flag.once(
          "--over <name=values>",
          "a parameter of the files, as in n=10,100, or window=10s,1m",
        ),
        flag.draws(),
        flag.order(),
        flag.onClock(),
        ...flag.scoring(),
        flag.csv(),
        flag.text("--latex", "print a LaTeX table").conflicts(["json", "csv"]),
        ...flag.longWork(),
      ),
    examples: [
      "compare --policy examples/policies/secretary.py",
      "compare examples/families/zipf.gm --over size=1,2,4,8,16 --draws 200 --report sizes.svg",
    ],
  },
  stress: {
    args: "",
    about: "Try to break a policy, by searching families of attacks",
    flags: () =>
      flag.all(
        ...flag.policy("repeats; default: binomial"),
        flag.onClock(),
        flag.real("--at-least <ratio>", "the claim to test (default: the policy's own guarantee)"),
        flag.real("--time <seconds>", "for each policy (default: 40)"),
        flag.whole(
          "--budget <candidates>",
          "for each attack and hunt, in place of a time; the result then repeats",
        ),
        flag.whole(
          "--capacity <n>",
          "seats for every right vertex; 1 leaves capacities out (default: the attacks choose)",
        ),
        flag.list(
          "--attack <file>",
          "an instance or a family, to search beside the built-in attacks; repeats",
        ),
        flag.text("--out <file>", "write the witness"),
        flag.seed(),
        flag.workers(),
        flag.queue(),
        flag.report(),
        flag.json(),
      ),
    examples: [
      "stress --policy examples/policies/threshold.ts --at-least 0.25 --out witness.gm",
      "stress --policy examples/policies/secretary.py --attack examples/hubs.gm",
    ],
  },
  hunt: {
    args: "[file]",
    about: "Search for the grouping, instance, order or parameters on which a policy does worst",
    flags: () =>
      flag.all(
        ...flag.policy("repeats; default: binomial"),
        flag.choice("--vary <what>", "default: grouping, or all without a file", [
          "grouping",
          "weights",
          "all",
          "order",
          "params",
        ]),
        flag.whole("--left <n>", "without a file: this many left vertices"),
        flag.whole("--right <n>", "without a file: this many right vertices"),
        flag.whole("--add-left <n>", "give the file's instance so many more left vertices"),
        flag.whole("--add-right <n>", "and so many more right vertices"),
        flag.whole("--groups <q>", "exactly this many groups", 0),
        flag.whole("--max-size <k>", "the most vertices in a group"),
        flag.whole("--max-degree <d>", "the most edges at any vertex"),
        flag.real("--min-weight <w>", "the lightest edge"),
        flag.real("--max-weight <w>", "the heaviest edge"),
        flag.choice("--weights <kind>", "one weight for each right vertex, or all 1", [
          "any",
          "vertex",
          "unit",
        ]),
        flag.choice("--best <parameter>", "score each candidate at its best p", ["p"]),
        flag.real("--time <seconds>", "for each policy (default: 10)"),
        flag.whole("--budget <candidates>", "stop after this many, with a result that repeats"),
        flag.text("--strategy <name>", "exhaustive, anneal, random or a .js file"),
        flag.whole("--chains <n>", "independent searches (default: 8; 4 on a large graph)"),
        flag.text("--shrink", "shrink the witness (default: if weights vary)"),
        flag.text("--no-shrink", "leave the witness as it was found"),
        flag.real("--tolerance <ratio>", "how far shrinking may raise the ratio (default: 1e-5)"),
        flag.text("--out <file>", "write the witness"),
        flag.text("--checkpoint <file>", "save the search there, and resume from there"),
        ...flag.longWork(),
      ),
    examples: [
      "hunt examples/hubs.gm --policy sample-and-price --groups 3 --out worst.gm",
      "hunt --left 8 --right 8 --groups 5 --vary all --policy sample-greedy",
      "hunt examples/hubs.gm --vary params --policy sample-and-price",
    ],
  },
  audit: {
    args: "<file>",
    about: "Check the paper's lemmas and theorems on an instance",
    flags: () =>
      flag.all(
        ...flag.policy("repeats; default: the paper's three"),
        flag.onClock(),
        flag.trials(),
        flag.seed(),
        flag.workers(),
        flag.report(),
        flag.json(),
        ...flag.input(),
      ),
    examples: [
      "audit examples/ties.gm",
      "audit examples/ties.gm --policy examples/policies/first-come.ts",
    ],
  },
  sweep: {
    args: "<file>",
    about: "Score a policy over the values of one parameter",
    flags: () =>
      flag.all(
        ...flag.policy("repeats; default: binomial"),
        flag
          .once(
            "--over <name=values>",
            "p=0.1,0.2, p=0..1:0.25, guard=0.2..0.36:0.02 or window=10s,1m",
          )
          .makeOptionMandatory(true),
        flag.real("--guarantee <ratio>", "name the best value that guarantees this"),
        flag.order(),
        flag.onClock(),
        flag.csv(),
        flag.draws(),
        ...flag.scoring(),
        ...flag.longWork(),
      ),
    examples: [
      "sweep examples/ads.gm --policy greedy --over guard=0.15..0.35:0.05 --report frontier.html",
      "sweep examples/ads.gm --over p=0..1 --guarantee 0.3",
      "sweep examples/hubs.gm --policy sample-and-price --over spokes=1..8",
    ],
  },
  stream: {
    args: "",
    about: "Decide on live groups: JSON Lines in, JSON Lines out",
    flags: () =>
      flag.all(
        ...flag.policy("default: binomial, or continuous on a clock"),
        flag.text(
          "--journal <file>",
          "store each decision first, and go on from there after a crash",
        ),
        flag.capacity(),
        flag.seed(),
        flag.json().hideHelp(),
        ...flag.reading("Reading the --history file:"),
      ),
    examples: ["stream --policy continuous --journal rides.journal < examples/rides.jsonl"],
  },
  check: {
    args: "<files...>",
    about: "List every error in instance files",
    flags: () =>
      flag.all(...flag.policy("a policy that `expect` names"), flag.json(), ...flag.input()),
    examples: ["check examples/*.gm"],
  },
  test: {
    args: "<files...>",
    about: "Check the `expect` lines of .gm files",
    flags: () =>
      flag.all(
        ...flag.policy("a policy that `expect` names"),
        flag.onClock(),
        ...flag.scoring(),
        flag.seed(),
        flag.workers(),
        flag.json(),
        ...flag.input(),
      ),
    examples: ["test examples/*.gm"],
  },
  fmt: {
    args: "<files...>",
    about: "Tidy .gm files in place",
    flags: () =>
      flag.all(flag.text("--check", "change nothing, and exit 1 if a file is untidy"), flag.json()),
    examples: ["fmt --check examples/*.gm"],
  },
  convert: {
    args: "<in> <out>",
    about: "Write an instance in another format",
    flags: () =>
      flag.all(
        flag.choice("--to <format>", "the default goes by the ending", [
          "gm",
          ...WRITE_FORMATS,
          "stream",
        ]),
        flag.order(),
        flag.text(
          "--on-clock",
          "for a stream: give a horizon and times, and not the number of groups",
        ),
        flag.seed(),
        flag.json(),
        ...flag.input(),
      ),
    examples: [
      "convert examples/bids.csv bids.gm",
      "convert examples/office.gm - --to tikz",
      "convert examples/office.gm - --to stream --order file",
    ],
  },
  codegen: {
    args: "<file>",
    about: "Write an instance as a TypeScript module with literal types",
    flags: () => flag.all(flag.text("--out <file>", "default: standard output"), ...flag.input()),
    examples: ["codegen examples/office.gm --out office.ts"],
  },
  policies: {
    args: "",
    about: "List the policies, their parameters and their guarantees",
    flags: () => flag.all(...flag.policy("repeats; default: all"), flag.json()),
    examples: ["policies --json"],
  },
  playground: {
    args: "[file]",
    about: "Edit, play and hunt in a browser",
    flags: () =>
      flag.all(
        flag.whole("--port <n>", "default: 4173, or any free one", 0, 65_535),
        ...flag.input(),
      ),
    examples: ["playground examples/hubs.gm"],
  },
  worker: {
    args: "",
    about: "Run the jobs that --queue sends",
    flags: () =>
      flag.all(
        flag.queue().makeOptionMandatory(true),
        ...flag.ownPolicy("one that jobs may use; repeats"),
        flag.text("--allow-programs", "let --policy name programs, which jobs can then start"),
        flag.workers(),
      ),
    examples: ["worker --queue redis://localhost --policy examples/policies/threshold.ts"],
  },
  lsp: {
    args: "",
    about: "Serve an editor as the language server for .gm files",
    flags: () =>
      flag.all(
        flag.text("--stdio", "talk over standard input and output, as it always does"),
        flag.whole("--clientProcessId <pid>", "end when this process has ended"),
      ),
    examples: ["lsp --stdio"],
  },
} as const satisfies Record<string, CommandSpec>;

export type CommandName = keyof typeof COMMANDS;

/** These are the values of the flags that a command declares. */
export type Flags<Name extends CommandName> = FlagsFrom<(typeof COMMANDS)[Name]["flags"]>;

/** A handler is given the command's arguments, and then its flags. */
export type Inputs<Name extends CommandName> = [
  ...ArgumentsIn<(typeof COMMANDS)[Name]["args"]>,
  Flags<Name>,
];
