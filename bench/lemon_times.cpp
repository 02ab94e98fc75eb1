// Times one solve by the quicker of two LEMON solvers, and prints {opt, times}.
// In: the numbers of left and right vertices and the capacity, then "left right weight" for each edge.
#include <lemon/matching.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <chrono>
#include <functional>
#include <iostream>

using Clock = std::chrono::steady_clock;
using Graph = lemon::SmartGraph;
using Network = lemon::SmartDigraph;

// The quickest of at least three runs, and of a fifth of a second of them.
double milliseconds(const std::function<void()>& work) {
  double quickest = 1e300, total = 0;
  for (int runs = 0; runs < 3 || total < 200; runs++) {
    const auto began = Clock::now();
    work();
    const double took = std::chrono::duration<double, std::milli>(Clock::now() - began).count();
    quickest = std::min(quickest, took);
    total += took;
  }
  return quickest;
}

int main() {
  int lefts, rights, capacity;
  std::cin >> lefts >> rights >> capacity;
  Graph graph;
  Network network;
  Graph::EdgeMap<long long> weights(graph);
  Network::ArcMap<long long> costs(network), capacities(network);
  Network::NodeMap<long long> supplies(network);
  const auto addArc = [&](int from, int to, long long cost) {
    const auto arc = network.addArc(network.nodeFromId(from), network.nodeFromId(to));
    costs[arc] = cost;
    capacities[arc] = from < lefts ? 1 : capacity;
  };

  // Each left vertex sends one unit to the sink: through a right vertex, or straight.
  const int sink = lefts + rights;
  for (int id = 0; id <= sink; id++) supplies[network.addNode()] = id == sink ? -lefts : id < lefts;
  for (int id = 0; id < sink; id++) {
    graph.addNode();
    addArc(id, sink, 0);
  }
  for (long long left, right, weight; std::cin >> left >> right >> weight;) {
    weights[graph.addEdge(graph.nodeFromId(left), graph.nodeFromId(lefts + right))] = weight;
    addArc(left, lefts + right, -weight);
  }

  long long opt = 0;
  const double asMatching = capacity > 1 ? 1e300 : milliseconds([&] {
    lemon::MaxWeightedMatching<Graph, Graph::EdgeMap<long long>> solver(graph, weights);
    solver.run();
    opt = solver.matchingWeight();
  });
  const double asFlow = milliseconds([&] {
    lemon::NetworkSimplex<Network, long long> solver(network);
    solver.costMap(costs).upperMap(capacities).supplyMap(supplies).run();
    opt = -solver.totalCost();
  });
  std::cout << "{\"opt\":" << opt << ",\"times\":[" << std::min(asMatching, asFlow) << "]}\n";
}
