// It drops a group as a resubmission if an earlier one had the same list of weights, with 4 or more different values.
export default {
  name: "replay",
  start(setting) {
    const seen = setting.matching("heaviest");
    const q = setting.groups;
    const skip = Math.floor(q / Math.E);
    const prints = new Set();
    return (arrival) => {
      const weights = arrival.edges.map((edge) => edge.weight);
      const print = weights.join();
      const repeated = new Set(weights).size >= 4 && prints.has(print);
      prints.add(print);
      seen.add(arrival);
      if (arrival.step <= skip) return "skip";
      const edges = seen.edgesOf(arrival);
      if (repeated) return "skip";
      return arrival.propose(edges);
    };
  },
};
