// Sound: Algorithm 1, but it drops its k-th proposal if under 1/(1000 k^2) of the heaviest edge seen, which costs under 0.0017 OPT.
export default {
  name: "crumbs",
  start(setting) {
    const seen = setting.matching("heaviest");
    const q = setting.groups;
    const skip = Math.floor(q / Math.E);
    let most = 0;
    let k = 0;
    return (arrival) => {
      for (const edge of arrival.edges) most = Math.max(most, edge.weight);
      seen.add(arrival);
      if (arrival.step <= skip) return "skip";
      let edges = seen.edgesOf(arrival);
      edges = edges.filter((edge) => {
        k++;
        return edge.weight >= most / (1000 * k * k);
      });
      return arrival.propose(edges);
    };
  },
};
