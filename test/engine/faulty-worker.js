// A worker that misbehaves as its job's command says.
export default async function work({ command }) {
  if (command === "hang") for (;;);
  if (command === "exit") process.exit(3);
  if (command === "throw") await new Promise(() => setTimeout(() => JSON.parse("the student's text")));
  if (command === "hoard") for (const hoard = []; ; ) hoard.push(new Array(100_000).fill(hoard.length));
  if (command === "slow") await new Promise((resolve) => setTimeout(resolve, 200));
  return { ok: true, result: command, notes: [] };
}
