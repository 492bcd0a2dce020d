// This module is the one way in which a page sends anything to the server.

export const words = JSON.parse(document.body.dataset.words);
const PATIENCE_MILLISECONDS = 300_000;

/** The server did not carry a request out. `nodes` say why, and `status` is 0 if no answer came. */
export class NotSent extends Error {
  constructor(status, ...nodes) {
    super("not sent");
    Object.assign(this, { status, nodes });
  }
}

/** Return a new element with these properties and children. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Return a random key, by which the server knows a form that it has carried out before. */
export function newKey() {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

/** Return the page that an answer holds. */
export async function pageOf(answer) {
  return new DOMParser().parseFromString(await answer.text(), "text/html");
}

async function request(address, options) {
  const headers = { "Kokoh-Script": "1", Accept: "text/html" };
  try {
    return await fetch(address, { ...options, headers, redirect: "manual", signal: AbortSignal.timeout(PATIENCE_MILLISECONDS) });
  } catch {
    throw new NotSent(0, words.unreachable);
  }
}

/** Take up the token of a new sign-in, which was made in another tab. It must be the same person's. */
async function renewToken() {
  const answer = await request("/signed-in");
  if (!answer.ok) throw new NotSent(0, words.unreachable);
  const { account, csrf } = await answer.json();
  if (account !== document.body.dataset.account) {
    throw new NotSent(401, words.signedOut, " ", element("a", { href: "/sign-in", target: "_blank" }, words.signIn));
  }
  for (const input of document.querySelectorAll('input[name="csrf"]')) input.value = csrf;
  return csrf;
}

/** The only redirection that reaches a script is to the sign-in page. */
function needsSignIn(answer) {
  return answer.type === "opaqueredirect" || answer.status === 403;
}

/** A browser will not read a file that was saved again after it was chosen, which is how a refused one is mended. */
async function requireReadable(file) {
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    throw new NotSent(0, `${file.name}: ${words.fileChanged}`);
  }
}

/** Send a form's data and return the answer. Throw `NotSent` unless the server has carried it out. */
export async function post(address, data) {
  const files = [...data.values()].filter((value) => value instanceof File);
  await Promise.all(files.map(requireReadable));
  const send = () => request(address, { method: "POST", body: files.length ? data : new URLSearchParams(data) });
  let answer = await send();
  if (needsSignIn(answer) && document.body.dataset.account) {
    data.set("csrf", await renewToken());
    answer = await send();
  }
  if (answer.ok) return answer;
  if (answer.type === "opaqueredirect") throw new NotSent(401, words.signedOut);
  const page = await pageOf(answer.clone());
  // A refusal that asks about the form's files holds the fields for the answers, so it is shown whole.
  if (answer.status === 422 && page.querySelector(".understood")) return answer;
  const alert = page.querySelector('[role="alert"]');
  throw new NotSent(answer.status, ...(alert?.childNodes ?? [words.unreachable]));
}
