// What TeaVM makes of Bridge.java.
import type { Quality } from "./index.js";

type Ids = Int32Array;
type Reply = { cut: Ids; order: Ids; layerOf: Ids; quality: Quality } | { keptCycle: Ids };

export function solver(effort: number, millis: number, seed: number): object;
export function graph(vertexCount: number, from: Ids, to: Ids, weights: string[]): object;
export function cut(
  solver: object,
  graph: object,
  kept: Ids,
  earlier: Ids,
  later: Ids,
  start: Ids,
): Reply;
export function remove(solver: object, graph: object, kept: Ids, weights: string[]): Reply;
