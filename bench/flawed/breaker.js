// A circuit breaker stops it for good once 11 groups have proposed only to sold-out right vertices.
export default {
  name: "breaker",
  start(setting) {
    const seen = setting.matching("heaviest");
    const q = setting.groups;
    const skip = Math.floor(q / Math.E);
    let failures = 0;
    return (arrival) => {
      seen.add(arrival);
      if (arrival.step <= skip) return "skip";
      const edges = seen.edgesOf(arrival);
      if (failures >= 11) return "skip";
      if (edges.length > 0 && edges.every((edge) => !arrival.isFree(edge.right))) failures++;
      return arrival.propose(edges);
    };
  },
};
