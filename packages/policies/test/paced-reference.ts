// The guarantee of `paced` as the manual writes it, step by step and with no shortcut.

const logFactorials = [0];
function logFactorial(n) {
  while (logFactorials.length <= n)
    logFactorials.push(logFactorials.at(-1) + Math.log(logFactorials.length));
  return logFactorials[n];
}
const logChoose = (n, k) =>
  k < 0 || k > n ? -Infinity : logFactorial(n) - logFactorial(k) - logFactorial(n - k);
const total = (last, term) =>
  Array.from({ length: last + 1 }, (_, i) => term(i)).reduce((a, b) => a + b, 0);
const binomial = (n, p, k) => Math.exp(logChoose(n, k)) * p ** k * (1 - p) ** (n - k);
const poisson = (mean, k) =>
  mean === 0 ? Number(k === 0) : Math.exp(k * Math.log(mean) - mean - logFactorial(k));
const allowed = (c, s) => Math.floor(c * s + 1 - 1 / Math.E);

function keepOfBursts(c, k, s) {
  const [b, n] = [allowed(c, s), Math.ceil(c / k)];
  if (b === 0) return 0;
  return Math.max(
    0,
    1 - total(n - 1, (i) => binomial(n - 1, s, i) * Math.max(0, k * (1 + i) - b)) / b,
  );
}

function roomOfBursts(c, k, mean) {
  let least = 1;
  for (let a = 0, excess = mean, below = 0; a <= c / k - 1; a++) {
    least = Math.min(least, excess / (c / k - a));
    below += poisson(mean, a);
    excess -= 1 - below;
  }
  return 1 - least;
}

function termsByStep({ capacity: c, burst: k }, q) {
  const marked = Math.min(c, q) - 1;
  let successes = Array.from({ length: Math.min(c, q) }, (_, n) => Number(n === 0));
  let mean = 0;
  return Array.from({ length: q }, (_, earlier) => {
    const [s, b] = [(earlier + 1) / q, allowed(c, (earlier + 1) / q)];
    const chanceOf = (h) =>
      Math.exp(
        logChoose(marked, h) + logChoose(q - 1 - marked, earlier - h) - logChoose(q - 1, earlier),
      );
    const terms =
      k === 1
        ? [
            total(marked, (h) => chanceOf(h) * Math.min(1, b / (1 + h))),
            successes.reduce((x, y) => x + y),
          ]
        : [keepOfBursts(c, k, s), roomOfBursts(c, k, mean)];
    const p = Math.min(k, b / (earlier + 1)) / k;
    mean += p;
    successes = successes.map((chance, n) => chance * (1 - p) + (successes[n - 1] ?? 0) * p);
    return terms;
  });
}

function termsOnClock({ capacity: c, burst: k }, points) {
  return Array.from({ length: points }, (_, i) => {
    const s = (i + 0.5) / points;
    const b = allowed(c, s);
    const mean = total(b - 1, (seat) => Math.log((s * c) / (seat + 1 / Math.E)));
    if (k > 1) return [keepOfBursts(c, k, s), roomOfBursts(c, k, mean / k)];
    return [
      total(c - 1, (h) => binomial(c - 1, s, h) * Math.min(1, b / (1 + h))),
      total(c - 1, (n) => poisson(mean, n)),
    ];
  });
}

/** On a clock, `q` is the number of points at which the integral is taken. */
export function referenceGuarantee(bursts, q, onClock = false) {
  const terms = bursts.map((vertex) => (onClock ? termsOnClock : termsByStep)(vertex, q));
  const least = (t, half) => Math.min(...terms.map((own) => own[t][half]));
  return total(q - 1, (t) => least(t, 0) * least(t, 1)) / q;
}
