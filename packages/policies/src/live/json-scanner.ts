import type { NameTable } from "@groupmatch/core/internal";

const TAB = 0x09;
const RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const POINT = 0x2e;
const ZERO = 0x30;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const LOWER_E = 0x65;
const OPEN = 0x7b;
const CLOSE = 0x7d;
const END = -1;

/** A whole number of so many digits is exact in a double. */
const MOST_EXACT_DIGITS = 15;
const NUMBER = /(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/** The text is not what the scanner was asked to read. It may be good JSON all the same. */
export const UNEXPECTED = Symbol("unexpected");

/** Reads the objects, strings and unsigned numbers of one line of JSON. It throws `UNEXPECTED`. */
export class JsonScanner {
  private readonly text: string;
  private at = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Enters an object, and says whether it has a member. */
  firstMember(): boolean {
    this.expect(OPEN);
    if (this.peek() !== CLOSE) return true;
    this.at++;
    return false;
  }

  /** Says whether another member follows, and leaves the object if not. */
  nextMember(): boolean {
    const isLast = this.peek() === CLOSE;
    this.expect(isLast ? CLOSE : COMMA);
    return !isLast;
  }

  key(): string {
    const key = this.string();
    this.expect(COLON);
    return key;
  }

  /** The id of a key that `names` has. It makes no string, unless the key has an escape. */
  keyIn(names: NameTable): number {
    const start = this.openString();
    const isPlain = this.closeString();
    const id = isPlain ? names.idOf(this.text, start, this.at - 1) : names.idOf(this.decode(start));
    if (id === undefined) throw UNEXPECTED;
    this.expect(COLON);
    return id;
  }

  /** A copy, since a slice could keep the whole line in memory. */
  string(): string {
    const start = this.openString();
    this.closeString();
    return this.decode(start);
  }

  /** A finite one. */
  number(): number {
    const { text } = this;
    const first = this.peek();
    const start = this.at;
    let at = start;
    let digits = 0;
    let code = first;
    for (; code >= ZERO && code <= ZERO + 9; code = text.charCodeAt(++at)) {
      digits = 10 * digits + (code - ZERO);
    }
    const isWhole = at > start && first !== ZERO && code !== POINT && (code | SPACE) !== LOWER_E;
    if (isWhole && at - start <= MOST_EXACT_DIGITS) {
      this.at = at;
      return digits;
    }
    NUMBER.lastIndex = start;
    if (!NUMBER.test(text)) throw UNEXPECTED;
    this.at = NUMBER.lastIndex;
    const value = Number(text.slice(start, this.at));
    if (value === Infinity) throw UNEXPECTED;
    return value;
  }

  end(): void {
    this.expect(END);
  }

  private peek(): number {
    const { text } = this;
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code > SPACE || (code !== SPACE && code !== TAB && code !== RETURN)) return code;
    }
    return END;
  }

  private expect(code: number): void {
    if (this.peek() !== code) throw UNEXPECTED;
    this.at++;
  }

  private openString(): number {
    this.expect(QUOTE);
    return this.at;
  }

  /** Says whether the string is free of escapes. */
  private closeString(): boolean {
    const { text } = this;
    let isPlain = true;
    for (let at = this.at; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        this.at = at + 1;
        return isPlain;
      }
      if (code < SPACE) break;
      if (code === BACKSLASH) {
        isPlain = false;
        at++;
      }
    }
    throw UNEXPECTED;
  }

  private decode(start: number): string {
    try {
      return JSON.parse(this.text.slice(start - 1, this.at));
    } catch {
      throw UNEXPECTED;
    }
  }
}
