import { openChat } from "../../harness/chat.ts";

/** Its states have names that no reply would hold by chance. */
export const REFERENCE = "a b; ->geheim0 geheim1 geheim0; geheim1 geheim1 geheim2; *geheim2 geheim1 geheim0";
export const HIDDEN = {
  task: "dfa",
  title: "Sheet 1",
  text: "The words that end in ab.",
  reference: REFERENCE,
};
export const RIGHT = "a b; ->p q p; q q r; *r q p";
export const NEARLY = "a b; ->p q p; q q r; *r p p";
export const WRONG = ["a b; ->p p p", "a b; ->*p p p", "a b; ->p q q; *q q q"];

/** A server with one published assignment, its tutor, and two students. */
export async function course(options: object = HIDDEN, settings = {}) {
  const world = await openChat(settings);
  const tutor = world.user("1", { managesServer: true });
  const create = async (draft) => {
    const preview = await tutor.run("assignment create", draft);
    await tutor.press(preview, "Publish");
    return preview;
  };
  const preview = await create(options);
  return { world, tutor, create, preview, ann: world.user("2"), bob: world.user("3") };
}

export const handIn = (student, answer, more = {}) => student.run("assignment submit", { answer, ...more });
