// It takes a bid over 25,000 times the heaviest of all earlier groups for a slip of the finger.
export default {
  name: "fat-finger",
  start(setting) {
    const seen = setting.matching("heaviest");
    const q = setting.groups;
    const skip = Math.floor(q / Math.E);
    let most = 0;
    return (arrival) => {
      const earlier = most;
      for (const edge of arrival.edges) most = Math.max(most, edge.weight);
      seen.add(arrival);
      if (arrival.step <= skip) return "skip";
      let edges = seen.edgesOf(arrival);
      if (earlier > 0) edges = edges.filter((edge) => edge.weight <= 25000 * earlier);
      return arrival.propose(edges);
    };
  },
};
