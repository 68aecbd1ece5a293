// Requests to the process that serves this page. Their paths are relative, and so carry its token.

/** The server did not answer at all. */
export class Offline extends Error {}

/** The server answered with a sentence for the user. */
export class Refused extends Error {}

/**
 * @param {string} path
 * @param {object} [body] makes it a POST
 */
async function send(path, body) {
  const init = body && { method: "POST", body: JSON.stringify(body) };
  const response = await fetch(path, init).catch(() => Promise.reject(new Offline()));
  if (!response.ok) throw new Refused((await response.json()).error);
  return response;
}

/**
 * @template T
 * @param {string} path
 * @param {object} [body]
 * @returns {Promise<T | null>} null if a newer request overtook this one
 */
export async function ask(path, body) {
  const response = await send(path, body);
  return response.status === 204 ? null : response.json();
}

/**
 * An answer that comes line by line.
 * @template T
 * @param {string} path
 * @param {object} body
 * @param {(line: T) => void} take
 */
export async function follow(path, body, take) {
  const reader = (await send(path, body)).body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    const lines = (rest + part.value).split("\n");
    rest = lines.pop() ?? "";
    for (const line of lines.map((text) => JSON.parse(text))) {
      if (line.error) throw new Refused(line.error);
      take(line);
    }
  }
}
