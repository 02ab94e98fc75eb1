// It refuses a bid that raises the best earlier bid at its right vertex by less than 0.3% (a tie is no raise).
export default {
  name: "min-raise",
  start(setting) {
    const seen = setting.matching("heaviest");
    const q = setting.groups;
    const skip = setting.random.binomial(q, 1 / Math.E);
    const best = new Map();
    return (arrival) => {
      const earlier = new Map(arrival.edges.map((edge) => [edge.right, best.get(edge.right) ?? 0]));
      for (const edge of arrival.edges)
        best.set(edge.right, Math.max(best.get(edge.right) ?? 0, edge.weight));
      seen.add(arrival);
      if (arrival.step <= skip) return "skip";
      let edges = seen.edgesOf(arrival);
      edges = edges.filter((edge) => {
        const old = earlier.get(edge.right);
        return !(edge.weight > old && edge.weight < old * 1.003);
      });
      return arrival.propose(edges);
    };
  },
};
