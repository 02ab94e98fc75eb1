// Sound: Algorithm 1, but the last group's unmatched vertices also take seats that would go unsold.
export default {
  name: "last-call",
  start(setting) {
    const seen = setting.matching("heaviest");
    const q = setting.groups;
    const skip = Math.floor(q / Math.E);
    return (arrival) => {
      seen.add(arrival);
      if (arrival.step <= skip) return "skip";
      const edges = seen.edgesOf(arrival);
      const decision = arrival.propose(edges);
      if (arrival.step < q) return decision;
      const accepted = [...decision.accepted];
      const lefts = new Set(accepted.map((edge) => edge.left));
      const rights = new Set(accepted.map((edge) => edge.right));
      for (const edge of arrival.edges) {
        if (lefts.has(edge.left) || rights.has(edge.right) || !arrival.isFree(edge.right)) continue;
        accepted.push(edge);
        lefts.add(edge.left);
        rights.add(edge.right);
      }
      return { accepted };
    };
  },
};
