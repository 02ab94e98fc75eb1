// With 9 groups behind it, it ignores a group under an 18th of their mean number of vertices.
export default {
  name: "small-fry",
  start(setting) {
    const seen = setting.matching("heaviest");
    const q = setting.groups;
    const skip = Math.floor(q / Math.E);
    let vertices = 0;
    return (arrival) => {
      const mean = vertices / Math.max(1, arrival.step - 1);
      vertices += arrival.left.length;
      seen.add(arrival);
      if (arrival.step <= skip) return "skip";
      const edges = seen.edgesOf(arrival);
      if (arrival.step > 9 && arrival.left.length * 18 < mean) return "skip";
      return arrival.propose(edges);
    };
  },
};
