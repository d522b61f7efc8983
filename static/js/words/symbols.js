// What each symbol and term means.

/** @type {Record<string, string | undefined>} */
export const SYMBOLS = {
  τ: "Time: how long this phase's moats have grown.",
  y: "A dual variable: what one set of vertices offers to pay for getting out towards the root.",
  ȳ: "The part of a phase's dual whose cores end up in the final tree.",
  "y′": "LMP's certificate: the mean of ȳ and the last phase's dual.",
  ṽ: "The vertex that has just become tight.",
  "⋆": "The test that ends a phase: the ages of the cores that load ṽ add up to at least 3τ/2.",
  S: "A set of vertices: a moat, or one that a moat grew from.",
  U: "Another set of vertices.",
  V: "All the vertices.",
  v: "A vertex.",
  n: "The size: in Figure 1 the number of columns, and in the proof the number of vertices.",
  T: "The tree. With r it is the root's tree, and with i the tree of phase i.",
  r: "The root.",
  C: "A component: a connected piece of cheap and bought vertices.",
  c: "A vertex's cost, paid if the tree holds it.",
  π: "A vertex's penalty, paid if the tree leaves it out.",
  c̄: "Reduced cost: cost less penalty, for an expensive vertex.",
  π̄: "Reduced penalty: penalty less cost, for a cheap vertex.",
  Γ: "The neighbours of a set, outside it.",
  Σ: "A sum.",
  H: "The auxiliary graph of a set: inner moats are shrunk to points, and a vertex costs only what the core put on it.",
  L: "The one or two tree vertices that FST must join.",
  P: "FST's cheapest path, between the vertices of L.",
  Q: "CVtx's cheapest path to the tree. In the λ explorer, the quota of profit.",
  R: "A super-vertex: an inner moat, shrunk to one point.",
  d: "The level: how many moats deep CVtx has gone.",
  z: "In CVtx, the vertex to connect. In the LP, 1 for the set that is left out. In the proof, the last phase's dual.",
  x: "In the LP, 1 if the vertex is in the tree.",
  p: "A vertex's share of the base: the smaller of its cost and penalty.",
  Φ: "All that a core is charged: C1 + C2 + C3. Φ′ is a seventh of that.",
  α: "The factor that the proof gives: 28 for each bucket.",
  β: "A bucket's potential: the components' penalties, each counted up to b.",
  b: "A bucket's lower limit.",
  j: "A bucket's number.",
  l: "The number of buckets.",
  i: "A phase's number.",
  t: "The first phase that charges a member of a bucket.",
  k: "How many members of a bucket one phase charges.",
  K: "How many members a bucket has.",
  Y: "Y* is the largest Σȳ of any phase.",
  e: "Euler's number, the base of the natural logarithm.",
  O: "At most a constant times this.",
  Ω: "At least a constant times this.",
  λ: "The price of one unit of profit: each profit becomes a penalty of λ times its size.",
  B: "The budget: the most that the tree may cost.",
  LB: "The run's lower bound.",
  OPT: "The objective of the best tree.",
  base: "What every tree through the root pays: the root's cost, and the smaller of cost and penalty for each other vertex.",
  drop: "How far the potential falls in one phase.",
  C1: "The charge for FST's path.",
  C2: "The charge for CVtx's paths.",
  C3: "The charge for loads on a bought vertex that no other core will cover.",
  "⁺": "Marks a component of several vertices, which goes by the name of its largest prize.",
  KSS: "The algorithm of Könemann, Sadeghian and Sanità.",
  LMP: "Lagrangean multiplier preserving: the guarantee still holds if the tree's lost penalty is counted as many times as the factor.",
  FST: "FindSubTree: connects a moat's core, and the cores inside it that helped pay, to the phase tree.",
  CVtx: "ConnectVertex: buys a cheapest path from one vertex to the phase tree.",
  moat: "A set of vertices whose dual variable grows, drawn as a band around it.",
  core: "The oldest component in a moat.",
  age: "How long a component has grown in this phase: τ, or its penalty if that ran out first.",
  load: "The sum of y over the sets next to a vertex. It may not pass the vertex's reduced cost.",
  tight: "A constraint that holds with equality: the vertex is paid for, or the penalty is spent.",
  dual: "The sum of all y. With the base, it is a lower bound on every tree through the run's root. In LMP, only half of it counts.",
  "super-vertex": "An inner moat, shrunk to one point that costs nothing.",
};

/** Finds the terms in running text. The first group is the whole word. */
export const TERMS =
  /(\b(?:KSS|LMP|FST|CVtx|C[123]|super-vert(?:ex|ices)|(?:moat|core|age|load|dual)s?|tight)\b|[ΦΓΣτπ⋆])/;

/** The entry for a piece of text, singular or plural. @param {string} text */
export function keyOf(text) {
  const word = text.trim();
  return [word, word.replace(/ices$/, "ex").replace(/s$/, "")].find((key) => Object.hasOwn(SYMBOLS, key));
}
