import prices from "./prices.json";

export default {
  name: "priced",
  start: () => (arrival) => ({
    accepted: arrival.heaviestMatching(arrival.isFree).filter((edge) => edge.weight >= prices.least),
  }),
};
