// A right vertex that has had bids, and then none for over 45 steps, is delisted for good.
export default {
  name: "stale-listing",
  start(setting) {
    const seen = setting.matching("heaviest");
    const q = setting.groups;
    const skip = Math.floor(q / Math.E);
    const lastBid = new Map();
    const delisted = new Set();
    return (arrival) => {
      for (const { right } of arrival.edges) {
        if (arrival.step - (lastBid.get(right) ?? arrival.step) > 45) delisted.add(right);
        lastBid.set(right, arrival.step);
      }
      seen.add(arrival);
      if (arrival.step <= skip) return "skip";
      let edges = seen.edgesOf(arrival);
      edges = edges.filter((edge) => !delisted.has(edge.right));
      return arrival.propose(edges);
    };
  },
};
