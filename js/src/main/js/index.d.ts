/** What both problems take. `T` is what they remove: links or vertices. */
export interface CommonOptions<L, V, T> {
  /** A link's tail; its `source` unless given. Vertices compare as the keys of a `Map` do. */
  from?: (link: L) => V;
  /** A link's head; its `target` unless given. */
  to?: (link: L) => V;
  /** What removing it costs; 1 unless given. */
  weight?: (item: T) => number;
  /** Whether it must stay. */
  keep?: (item: T) => boolean;
  /** Vertices, with or without links. Their order is preferred wherever it costs nothing. */
  vertices?: Iterable<V>;
  /** The work to spend, on the Java library's scale. */
  effort?: number;
  /** Milliseconds to search, in place of an effort. A proof ends the search early. */
  timeLimit?: number;
  /** The whole number that sets every random choice; 0 unless given. */
  seed?: number;
}

export interface Options<L, V> extends CommonOptions<L, V, L> {
  /** Pairs of vertices whose first must come before its second, with or without a link. */
  before?: Iterable<readonly [V, V]>;
  /** An earlier `order` to continue from. Vertices that the graph lacks are passed over. */
  start?: Iterable<V>;
}

/** No answer weighs less than `lowerBound`, so one that meets it is proved `optimal`. */
export type Quality = { weight: number; lowerBound: number; optimal: boolean };

/** Every link but the cut ones leads forward in the order, and to a later layer. */
export type Result<L, V> = Quality & { cut: L[]; order: V[]; layers: V[][] };

/** The order holds the remaining vertices, and every link among them leads forward. */
export type VertexResult<V> = Quality & { removed: V[]; order: V[] };

type SourceOf<L> = L extends { source: infer V } ? V : unknown;

/** Finds light links whose removal leaves no cycle. Bad input throws an `Error`. */
export function solve<L, V = SourceOf<L>>(
  links: Iterable<L>,
  options?: Options<L, V>,
): Result<L, V>;

/** Finds light vertices whose removal leaves no cycle. Bad input throws an `Error`. */
export function solveVertices<L, V = SourceOf<L>>(
  links: Iterable<L>,
  options?: CommonOptions<L, V, V>,
): VertexResult<V>;
