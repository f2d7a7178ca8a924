/** The strongly connected components of a graph, by Kosaraju: two nodes get one number if each reaches the other. */
export function componentsOf(size: number, edges: Iterable<readonly [from: number, to: number]>): Int32Array {
  const forward: number[][] = Array.from({ length: size }, () => []);
  const backward: number[][] = Array.from({ length: size }, () => []);
  for (const [from, to] of edges) {
    forward[from].push(to);
    backward[to].push(from);
  }

  const finished: number[] = [];
  const seen = new Uint8Array(size);
  for (let root = 0; root < size; root++) {
    const path = seen[root] ? [] : [root];
    while (path.length > 0) {
      const node = path[path.length - 1];
      seen[node] = 1;
      const next = forward[node].pop();
      if (next === undefined) finished.push(path.pop() as number);
      else if (!seen[next]) path.push(next);
    }
  }

  const components = new Int32Array(size).fill(-1);
  for (const root of finished.reverse()) {
    const open = [root];
    for (const node of open) {
      if (components[node] >= 0) continue;
      components[node] = root;
      for (const source of backward[node]) open.push(source);
    }
  }
  return components;
}
