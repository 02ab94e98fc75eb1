import type { Decide, SeatedEdge, SeenMatching } from "@groupmatch/core";

/**
 * The skipped groups' matching sets each seat's price. Each later vertex proposes its heaviest edge that beats a
 * price, whether or not that seat is free.
 */
export function postPrices(sample: SeenMatching, skipped: number): Decide {
  return (arrival) => {
    if (arrival.step <= skipped) {
      sample.add(arrival);
      return "skip";
    }
    const bidOf = (left: string): SeatedEdge[] => {
      for (const edge of arrival.edgesOf(left)) {
        const bid = sample.outbid(edge);
        if (bid) return [bid];
      }
      return [];
    };
    return arrival.propose(arrival.left.flatMap(bidOf));
  };
}
