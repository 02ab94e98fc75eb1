// To spare one-seat right vertices, it moves a winner to a shared one with room that is worth at least 30% as much.
export default {
  name: "save-the-suite",
  start(setting) {
    const seen = setting.matching("heaviest");
    const q = setting.groups;
    const skip = Math.floor(q / Math.E);
    return (arrival) => {
      seen.add(arrival);
      if (arrival.step <= skip) return "skip";
      const edges = seen.edgesOf(arrival);
      const { accepted } = arrival.propose(edges);
      const used = new Map();
      const use = (right) => used.set(right, (used.get(right) ?? 0) + 1);
      for (const edge of accepted) use(edge.right);
      const kept = [];
      const moved = [];
      for (const edge of accepted) {
        const other =
          setting.capacityOf(edge.right) === 1 &&
          arrival
            .edgesOf(edge.left)
            .find(
              (to) =>
                setting.capacityOf(to.right) > 1 &&
                to.weight >= 0.3 * edge.weight &&
                arrival.seatsLeft(to.right) > (used.get(to.right) ?? 0),
            );
        if (other) {
          use(other.right);
          moved.push(other);
        } else kept.push(edge);
      }
      return { accepted: [...kept, ...moved] };
    };
  },
};
