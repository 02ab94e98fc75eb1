/** `from` up to `to`, cut into ranges of `size`. */
export function* ranges(from: number, to: number, size: number) {
  for (let start = from; start < to; start += size) {
    yield { from: start, to: Math.min(to, start + size) };
  }
}
