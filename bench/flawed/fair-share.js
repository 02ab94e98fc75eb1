// At a right vertex with 22 seats or more, one group may ask for at most 40% of the seats.
export default {
  name: "fair-share",
  start(setting) {
    const seen = setting.matching("heaviest");
    const q = setting.groups;
    const skip = Math.floor(q / Math.E);
    return (arrival) => {
      seen.add(arrival);
      if (arrival.step <= skip) return "skip";
      let edges = seen.edgesOf(arrival);
      const asked = new Map();
      edges = [...edges]
        .sort((a, b) => b.weight - a.weight)
        .filter((edge) => {
          const seats = setting.capacityOf(edge.right);
          asked.set(edge.right, (asked.get(edge.right) ?? 0) + 1);
          return seats < 22 || asked.get(edge.right) <= 0.4 * seats;
        });
      return arrival.propose(edges);
    };
  },
};
