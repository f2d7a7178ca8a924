import { randomUUID } from "node:crypto";
import { checkMessage, type MessageBody, type SentFile } from "./message-rules.ts";
import { ApiError, completions, deferral, demand, EPHEMERAL, type Modal, modal, parsed } from "./rules.ts";

let lastId = 200000000000000000n;
export const snowflake = (): string => String(++lastId);

export interface Posted {
  readonly id: string;
  readonly isPrivate: boolean;
  readonly userId: string;
  /** Undefined while the message says "thinking…". */
  body?: MessageBody;
  files: readonly SentFile[];
  isDeleted?: boolean;
}

/** What an interaction's user gets to see in the end. */
export type Result =
  | { readonly message: Posted }
  | { readonly form: Modal }
  | { readonly choices: readonly { name: string; value: string | number }[] };

export interface Limits {
  readonly acknowledgeMs: number;
  readonly tokenMs: number;
  readonly fileBytes: number;
}

const [COMMAND, COMPONENT, AUTOCOMPLETE, SUBMIT] = [2, 3, 4, 5];

/** One interaction as Discord tracks it. */
export class Interaction {
  readonly id = snowflake();
  readonly token = `interaction-token-${randomUUID()}`;
  readonly result: Promise<Result>;
  /** The messages that it created, deleted ones included. */
  readonly posted: Posted[] = [];
  acknowledgedAfterMs?: number;
  /** The type of the first response. */
  response?: number;
  original?: Posted;
  isExpired = false;
  fail: (error: Error) => void = () => {};
  private finish: (result: Result) => void = () => {};
  private followUps = 0;
  private readonly createdAt = performance.now();

  constructor(
    readonly type: number,
    private readonly userId: string,
    private readonly limits: Limits,
    /** The message whose control was pressed. */
    private readonly source?: Posted,
  ) {
    this.result = new Promise((resolve, reject) => {
      [this.finish, this.fail] = [resolve, reject];
    });
    setTimeout(() => {
      if (!this.response) this.fail(new Error("The application did not respond"));
    }, limits.acknowledgeMs).unref();
  }

  callback({ type, data }: { type: number; data?: unknown }, files: readonly SentFile[]): void {
    const age = performance.now() - this.createdAt;
    if (this.response) throw new ApiError(400, 40060, "Interaction has already been acknowledged.");
    if (age > this.limits.acknowledgeMs) throw new ApiError(404, 10062, "Unknown interaction");
    const allowed = {
      [COMMAND]: [4, 5, 9],
      [COMPONENT]: [4, 5, 6, 7, 9],
      [AUTOCOMPLETE]: [8],
      [SUBMIT]: this.source ? [4, 5, 6, 7] : [4, 5],
    };
    demand(allowed[this.type].includes(type), `response ${type} cannot answer interaction ${this.type}`);
    if (type === 4) this.original = this.create(data, files);
    if (type === 5) this.original = this.post(parsed(deferral, data).flags);
    if (type === 6 || type === 7) this.original = this.source;
    if (type === 7) this.rewrite(data, files);
    if (type === 8) this.finish(parsed(completions, data));
    if (type === 9) this.finish({ form: parsed(modal, data) });
    this.response = type;
    this.acknowledgedAfterMs = age;
  }

  edit(body: unknown, files: readonly SentFile[]): Posted {
    this.checkToken();
    return this.rewrite(body, files);
  }

  followUp(body: unknown, files: readonly SentFile[]): Posted {
    this.checkToken();
    // The first follow-up takes the place of "thinking…", and its own ephemeral flag is ignored.
    if (this.original && !this.original.body && !this.original.isDeleted) return this.rewrite(body, files);
    if (++this.followUps > 5)
      throw new ApiError(400, 40094, "This interaction has hit the maximum follow-ups");
    return this.create(body, files);
  }

  delete(): void {
    this.checkToken();
    this.existing().isDeleted = true;
  }

  private checkToken(): void {
    if (!this.response) throw new ApiError(404, 10015, "Unknown Webhook");
    if (this.isExpired || performance.now() - this.createdAt > this.limits.tokenMs) {
      throw new ApiError(401, 50027, "Invalid Webhook Token");
    }
  }

  private existing(): Posted {
    if (!this.original || this.original.isDeleted) throw new ApiError(404, 10008, "Unknown Message");
    return this.original;
  }

  private post(flags: number): Posted {
    const message = { id: snowflake(), isPrivate: (flags & EPHEMERAL) !== 0, userId: this.userId, files: [] };
    this.posted.push(message);
    return message;
  }

  private create(raw: unknown, files: readonly SentFile[]): Posted {
    const checked = checkMessage(raw, files, [], this.limits.fileBytes);
    const message = Object.assign(this.post(checked.body.flags), checked);
    this.finish({ message });
    return message;
  }

  private rewrite(raw: unknown, files: readonly SentFile[]): Posted {
    const message = this.existing();
    Object.assign(message, checkMessage(raw, files, message.files, this.limits.fileBytes));
    this.finish({ message });
    return message;
  }
}
