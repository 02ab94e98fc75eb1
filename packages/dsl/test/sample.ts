/** This text uses most kinds of statement, and is already formatted. */
export const SAMPLE = `# A little of everything.
version 4
param n: int = 2
param eps: real = 0.01
seed 3

right hub[1..n], own[1..n, -1..0],
  "corner office"

for h in 1..n {
  group team[h] {
    let best: right = hub[h]  # the same for all
    left v[h] { best: 1 + eps, own[h, -1]: -(1 - 2) ^ 3 }
    if not (h > 1 or coin(0.5)) {
      left idle {}
    } else {
      left w[h] { "corner office": 2.5 }
    }
  }
}

fn total(w: list<real>, from: int): real =
  if from > len(w)
  then -0
  else w[from] + total(w, from + 1)

var rows: list<list<int>> = [
  [1..n, -1],
  [for j in [2, 3] if j != n: j]
]
rows[1][2] = if n > 1 then (n) else [0][1]
for row in rows {
  left rider[len(row)] in team[1] { hub[1]: total(sort(row), 2) }
}

arrivals orders {
  order(2) { team[1], team[2] }
}
expect -1 < ratio("binomial") - max(opt, e) / 100
`;
