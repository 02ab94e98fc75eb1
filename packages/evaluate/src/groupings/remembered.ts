/** `make`, with its latest results kept. */
export function remembered<T>(
  make: (all: number, among: number) => T,
): (all: number, among: number) => T {
  const known = new Map<number, T>();
  return (all, among) => {
    const key = ((all + among) * (all + among + 1)) / 2 + among;
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= 256) known.clear();
      value = make(all, among);
      known.set(key, value);
    }
    return value;
  };
}
