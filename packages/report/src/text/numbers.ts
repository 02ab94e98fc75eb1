export const shareText = (share: number | null): string =>
  share === null
    ? "none"
    : share !== 0 && Math.abs(share) < 1e-4
      ? share.toExponential(2)
      : share.toFixed(6);

export const countText = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${countText(count)} ${count === 1 ? one : many}`;
