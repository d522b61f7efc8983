// A websocket that keeps reconnecting. docs/protocol.md describes the messages.

/** @typedef {{type: string} & Record<string, unknown>} Request */
/** @typedef {{request: Request, resolve: (reply: unknown) => void, reject: (error: Error) => void}} Pending */

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 3000;

/** A request was dropped because its answer is no longer wanted. */
export class Abandoned extends Error {}

/** Requests outlive a dropped connection: they are sent again when it is back. */
export class Connection {
  online = false;
  /** Called when the connection drops or comes back, before any request is sent again. @type {Set<() => void>} */
  watchers = new Set();
  /** Called with each message that answers no request. @type {Set<(message: {type: string}) => void>} */
  listeners = new Set();
  #url;
  /** @type {WebSocket | null} */
  #socket = null;
  /** @type {Map<number, Pending>} */
  #pending = new Map();
  #lastId = 0;
  #retry = FIRST_RETRY_MS;

  /** @param {string} url */
  constructor(url) {
    this.#url = url;
    this.#connect();
    // A page that the browser keeps for Back would hold on to its runs and its seat in a room. It reconnects if it returns.
    addEventListener("pagehide", () => this.#socket?.close());
  }

  /** @param {Request} request @returns {Promise<unknown>} The reply; an error reply rejects. */
  ask(request) {
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId;
      this.#pending.set(id, { request, resolve, reject });
      // A socket starts to close before it says so, and sending then is a console error.
      if (this.online && this.#socket?.readyState === WebSocket.OPEN)
        this.#socket.send(JSON.stringify({ ...request, id }));
    });
  }

  /** Rejects the unanswered requests about one run. @param {string} run */
  abandon(run) {
    for (const [id, { request, reject }] of this.#pending) {
      if (request.run !== run) continue;
      this.#pending.delete(id);
      reject(new Abandoned());
    }
  }

  #connect() {
    const socket = new WebSocket(this.#url);
    this.#socket = socket;
    socket.addEventListener("message", (message) => this.#receive(JSON.parse(message.data)));
    socket.addEventListener("close", () => {
      this.#announce(false);
      setTimeout(() => this.#connect(), this.#retry);
      this.#retry = Math.min(2 * this.#retry, LAST_RETRY_MS);
    });
  }

  /** @param {boolean} online */
  #announce(online) {
    this.online = online;
    for (const watcher of this.watchers) watcher();
  }

  /** @param {{type: string, id: number, message: string}} reply */
  #receive(reply) {
    if (reply.type === "hello") {
      const unanswered = [...this.#pending];
      this.#retry = FIRST_RETRY_MS;
      this.#announce(true);
      for (const [id, { request }] of unanswered) this.#socket?.send(JSON.stringify({ ...request, id }));
      return;
    }
    if (reply.id === undefined) for (const listener of this.listeners) listener(reply);
    const pending = this.#pending.get(reply.id);
    this.#pending.delete(reply.id);
    if (reply.type === "error") pending?.reject(new Error(reply.message));
    else pending?.resolve(reply);
  }
}
