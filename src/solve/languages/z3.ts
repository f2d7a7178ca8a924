import { scriptFor } from "../../core/arithmetic/smtlib.ts";
import type { Obligation } from "../../core/languages/proof/verdict.ts";

/** Z3's own measure of work, a few seconds at most. A timeout in seconds would need a thread. */
const RESOURCE_LIMIT = 3_000_000;
/** A script is copied onto the WebAssembly stack. */
const LONGEST_SCRIPT = 1_000_000;

type Z3 = Awaited<ReturnType<typeof import("z3-solver").init>>;

let loading: Promise<Z3> | undefined;

/**
 * Whether Z3 confirms every obligation. The package's own calls run on threads, which keep a process alive and
 * outlive a worker that is replaced, so the synchronous entry is used. Deleting the context frees all it made.
 */
export async function confirms(obligations: readonly Obligation[]): Promise<boolean> {
  if (obligations.length === 0) return true;
  loading ??= import("z3-solver").then(({ init }) => init());
  const { Z3, em } = await loading;
  const config = Z3.mk_config();
  const context = Z3.mk_context_rc(config);
  Z3.del_config(config);
  try {
    return obligations.every(({ formula, excused }) => {
      const script = `(set-option :rlimit ${RESOURCE_LIMIT}) (push) ${scriptFor(formula, excused)} (pop)`;
      if (script.length > LONGEST_SCRIPT) return false;
      return (
        em.ccall("Z3_eval_smtlib2_string", "string", ["number", "string"], [context, script]) === "unsat\n"
      );
    });
  } finally {
    Z3.del_context(context);
  }
}
