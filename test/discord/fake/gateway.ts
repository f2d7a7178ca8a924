import { randomUUID } from "node:crypto";
import { EventEmitter } from "node:events";
import type { Server } from "node:http";
import { type WebSocket, WebSocketServer } from "ws";

export const APPLICATION_ID = "100000000000000001";

interface Session {
  readonly id: string;
  readonly shard: readonly [id: number, count: number];
  /** What was sent while the session had no socket. */
  readonly missed: string[];
  sequence: number;
  socket?: WebSocket;
}

/** Discord's gateway. It emits "identify" and "resume". */
export class Gateway extends EventEmitter {
  readonly logins: { intents: number; shard: readonly number[] }[] = [];
  /** While set, each new connection is cut. */
  isDown = false;
  private sessions: Session[] = [];
  private readonly server: WebSocketServer;

  constructor(
    http: Server,
    private readonly url: string,
    private readonly token: string,
  ) {
    super();
    this.server = new WebSocketServer({ server: http }).on("connection", (socket) =>
      this.isDown ? socket.terminate() : this.greet(socket),
    );
  }

  /** Sends to the newest session of the server's shard, or keeps the event until one resumes. */
  dispatch(guildId: string | undefined, interaction: object): void {
    const mine = this.sessions.filter(
      ({ shard: [id, count] }) => (BigInt(guildId ?? 0) >> 22n) % BigInt(count) === BigInt(id),
    );
    const session = mine.findLast(({ socket }) => socket) ?? mine.at(-1);
    if (session) this.send(session, "INTERACTION_CREATE", interaction);
  }

  /** Cuts every connection: without a word, or with a close code. */
  drop(code?: number): void {
    for (const session of this.sessions) session.socket = undefined;
    for (const socket of this.server.clients) {
      if (code) socket.close(code);
      else socket.terminate();
    }
  }

  private greet(socket: WebSocket): void {
    socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: 41_250 } }));
    socket.on("error", () => socket.terminate());
    socket.on("close", (code) => {
      // A normal close ends the session. After any other it can be resumed.
      if (code === 1000) this.sessions = this.sessions.filter((session) => session.socket !== socket);
      for (const session of this.sessions) if (session.socket === socket) session.socket = undefined;
    });
    socket.on("message", (frame) => {
      const { op, d } = JSON.parse(String(frame));
      if (op === 1) socket.send(JSON.stringify({ op: 11 }));
      else if (d.token !== this.token) socket.close(4004);
      else if (op === 2) this.identify(socket, d.intents, d.shard ?? [0, 1]);
      else if (op === 6) this.resume(socket, d.session_id);
    });
  }

  private identify(socket: WebSocket, intents: number, shard: Session["shard"]): void {
    const session = { id: randomUUID(), shard, missed: [], sequence: 0, socket };
    this.sessions.push(session);
    this.logins.push({ intents, shard });
    this.send(session, "READY", {
      user: { id: APPLICATION_ID, username: "Nerode", bot: true },
      application: { id: APPLICATION_ID, flags: 0 },
      guilds: [],
      session_id: session.id,
      resume_gateway_url: this.url,
      shard,
    });
    this.emit("identify", shard[0]);
  }

  private resume(socket: WebSocket, id: string): void {
    const session = this.sessions.find((session) => session.id === id);
    if (!session) {
      socket.send(JSON.stringify({ op: 9, d: false }));
      return;
    }
    session.socket = socket;
    for (const frame of session.missed.splice(0)) socket.send(frame);
    this.send(session, "RESUMED", {});
    this.emit("resume");
  }

  private send(session: Session, t: string, d: object): void {
    const frame = JSON.stringify({ op: 0, s: ++session.sequence, t, d });
    if (session.socket) session.socket.send(frame);
    else session.missed.push(frame);
  }
}
