/** Notes in `openedRuns` the algorithm and the graph of each run that the server opens. It must come before the page. */
export function watchRuns() {
  const runs = [];
  globalThis.openedRuns = runs;
  globalThis.WebSocket = class extends WebSocket {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data }) => {
        const { header } = typeof data === "string" ? JSON.parse(data) : {};
        if (!header) return;
        const vertices = header.vertices.map(({ id, cost, penalty }) => [id, cost, penalty]);
        runs.push({ algorithm: header.algorithm, graph: JSON.stringify([header.root, vertices, header.edges]) });
      });
    }
  };
}

/** Makes the database as version 1 did, before any later page has seen it. */
export function storeDraftOfVersion1(draft) {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("moatviz", 1);
    request.onupgradeneeded = () => request.result.createObjectStore("drafts", { keyPath: "id" }).put(draft);
    request.onsuccess = () => resolve(request.result.close());
    request.onerror = () => reject(request.error);
  });
}
