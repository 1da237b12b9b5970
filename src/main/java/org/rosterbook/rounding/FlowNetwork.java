package org.rosterbook.rounding;

import java.util.Arrays;

/**
 * Unbiased rounding of a flow, by the cycle algorithm of the paper's Appendix A.2 and of Cox.
 *
 * <p>Each step pushes flow round a cycle of fractional edges until one becomes whole. That keeps
 * every node's balance and every edge between its floor and ceiling, and changes no expectation.
 */
final class FlowNetwork {
  private final int[] tails;
  private final int[] heads;

  /** Each node's edges, lowest first. */
  private final int[][] edgesAt;

  FlowNetwork(int nodes, int[] tails, int[] heads) {
    this.tails = tails;
    this.heads = heads;
    int[] degree = new int[nodes];
    for (int edge = 0; edge < tails.length; edge++) {
      degree[tails[edge]]++;
      degree[heads[edge]]++;
    }
    edgesAt = new int[nodes][];
    Arrays.setAll(edgesAt, node -> new int[degree[node]]);
    for (int edge = tails.length - 1; edge >= 0; edge--) {
      edgesAt[tails[edge]][--degree[tails[edge]]] = edge;
      edgesAt[heads[edge]][--degree[heads[edge]]] = edge;
    }
  }

  /** Rounds {@code flow / unit}, whose balance at every node must be whole. */
  int[] round(int[] flow, int unit, Chance chance) {
    Rounding rounding = new Rounding(flow, unit);
    for (int edge = 0; edge < flow.length; edge++) {
      while (rounding.remainder[edge] != 0) {
        rounding.pushRoundCycleFrom(edge, chance);
      }
    }
    return rounding.whole;
  }

  private final class Rounding {
    private final int unit;
    private final int[] whole = new int[tails.length];
    private final int[] remainder = new int[tails.length];

    /** For each node, how many of its lowest edges are known to be whole. */
    private final int[] settled = new int[edgesAt.length];

    /** For each node on the walk, one more than the step that leaves it; else 0. */
    private final int[] leftAt = new int[edgesAt.length];

    private final int[] walkEdges = new int[edgesAt.length];
    private final int[] walkNodes = new int[edgesAt.length];

    Rounding(int[] flow, int unit) {
      this.unit = unit;
      for (int edge = 0; edge < flow.length; edge++) {
        whole[edge] = flow[edge] / unit;
        remainder[edge] = flow[edge] - whole[edge] * unit;
      }
    }

    void pushRoundCycleFrom(int firstEdge, Chance chance) {
      int steps = 0;
      int node = tails[firstEdge];
      int edge = -1;
      while (leftAt[node] == 0) {
        edge = steps == 0 ? firstEdge : lowestFractional(node, edge);
        walkNodes[steps] = node;
        walkEdges[steps] = edge;
        leftAt[node] = ++steps;
        node = tails[edge] + heads[edge] - node;
      }
      int cycleStart = leftAt[node] - 1;
      for (int step = 0; step < steps; step++) {
        leftAt[walkNodes[step]] = 0;
      }
      push(cycleStart, steps, chance);
    }

    private void push(int from, int to, Chance chance) {
      int along = unit;
      int against = unit;
      for (int step = from; step < to; step++) {
        int edge = walkEdges[step];
        int room = tails[edge] == walkNodes[step] ? unit - remainder[edge] : remainder[edge];
        along = Math.min(along, room);
        against = Math.min(against, unit - room);
      }
      // Each amount is weighted by the other, as in Cox. Appendix A.2 prints them crossed.
      int amount = chance.happens(against, along + against) ? along : -against;
      for (int step = from; step < to; step++) {
        int edge = walkEdges[step];
        remainder[edge] += tails[edge] == walkNodes[step] ? amount : -amount;
        if (remainder[edge] == unit) {
          remainder[edge] = 0;
          whole[edge]++;
        }
      }
    }

    /** A second fractional edge exists, because the node's balance is whole. */
    private int lowestFractional(int node, int arrivedBy) {
      int[] edges = edgesAt[node];
      int index = settled[node];
      while (remainder[edges[index]] == 0) {
        index++;
      }
      settled[node] = index;
      while (edges[index] == arrivedBy || remainder[edges[index]] == 0) {
        index++;
      }
      return edges[index];
    }
  }
}
