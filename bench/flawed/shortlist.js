// It never gives a left vertex an edge when 13 of that vertex's own edges are heavier.
export default {
  name: "shortlist",
  start(setting) {
    const seen = setting.matching("heaviest");
    const q = setting.groups;
    const skip = setting.random.binomial(q, 1 / Math.E);
    return (arrival) => {
      seen.add(arrival);
      if (arrival.step <= skip) return "skip";
      let edges = seen.edgesOf(arrival);
      edges = edges.filter(
        (edge) =>
          arrival.edgesOf(edge.left).filter((other) => other.weight > edge.weight).length < 13,
      );
      return arrival.propose(edges);
    };
  },
};
