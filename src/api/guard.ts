import { createHash, timingSafeEqual } from "node:crypto";
import type { MiddlewareHandler } from "hono";

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

function isSame(given: string, secret: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}

/**
 * With a token, a request must bear it. Without one the server is on loopback, where a web page in
 * the operator's browser could still reach it; such a request has a foreign Host or Origin.
 */
export function guard(token: string | undefined): MiddlewareHandler {
  return async (context, next) => {
    if (token !== undefined) {
      if (isSame(context.req.header("authorization") ?? "", `Bearer ${token}`)) return next();
      const error = { code: "unauthorized", message: "Send the header `Authorization: Bearer <API_TOKEN>`." };
      return context.json({ error }, 401, { "WWW-Authenticate": "Bearer" });
    }
    const { hostname, origin } = new URL(context.req.url);
    if (isLoopback(hostname) && (context.req.header("origin") ?? origin) === origin) return next();
    const error = {
      code: "forbidden",
      message: "Without API_TOKEN, only programs on this machine may call.",
    };
    return context.json({ error }, 403);
  };
}
