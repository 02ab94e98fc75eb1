// It ends the watch early once it has watched 7 groups and 2,600 edges.
export default {
  name: "enough-data",
  start(setting) {
    const seen = setting.matching("heaviest");
    const q = setting.groups;
    const skip = setting.random.binomial(q, 1 / Math.E);
    let volume = 0;
    return (arrival) => {
      const enough = arrival.step > 7 && volume >= 2600;
      volume += arrival.edges.length;
      seen.add(arrival);
      if (arrival.step <= skip && !enough) return "skip";
      const edges = seen.edgesOf(arrival);
      return arrival.propose(edges);
    };
  },
};
