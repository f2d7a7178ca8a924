import { once } from "node:events";
import { createServer } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { getRequestListener } from "@hono/node-server";
import type { Hono } from "hono";

export interface Listener {
  readonly url: string;
  /** Takes no new requests, and waits for those in hand. */
  close(): Promise<void>;
}

export async function listen(app: Pick<Hono, "fetch">, port: number, host = "127.0.0.1"): Promise<Listener> {
  const server = createServer(
    { requestTimeout: 30_000 },
    getRequestListener(app.fetch, { overrideGlobalObjects: false }),
  );
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === "EADDRINUSE" ? "another program uses it" : error.code;
    throw new Error(`Cannot listen on port ${port} of ${host}: ${cause}. Choose another port.`);
  });
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      // A kept-alive connection turns idle only once its answer is out.
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      await once(server.close(), "close");
      clearInterval(sweep);
    },
  };
}
