import advertisers from "../../../examples/advertisers.gm?raw";
import bestFirst from "../../../examples/best-first.gm?raw";
import knownDemand from "../../../examples/families/known-demand.gm?raw";
import randomEdges from "../../../examples/families/random-edges.gm?raw";
import upperTriangle from "../../../examples/families/upper-triangle.gm?raw";
import hubs from "../../../examples/hubs.gm?raw";
import office from "../../../examples/office.gm?raw";
import rides from "../../../examples/rides.gm?raw";
import secretary from "../../../examples/secretary.gm?raw";
import ties from "../../../examples/ties.gm?raw";
import tight from "../../../examples/tight.gm?raw";
import tightOrdinal from "../../../examples/tight-ordinal.gm?raw";

export const FIRST_EXAMPLE = office;

/** The page offers these texts by their titles, the plainest first. */
export const EXAMPLES = new Map([
  ["A first instance: desks in an office", office],
  ["The secretary problem", secretary],
  ["Advertisers with several seats each", advertisers],
  ["Rides that come on a clock", rides],
  ["Random edges", randomEdges],
  ["A demand that the policy knows", knownDemand],
  ["The upper triangle", upperTriangle],
  ["All weights are equal", ties],
  ["The best bids come first", bestFirst],
  ["Groups break a price policy", hubs],
  ["The guarantee of 1/e is tight", tight],
  ["Why ordinal keeps only half", tightOrdinal],
]);
