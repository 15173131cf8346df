/** Fetches the runtime's files and names what is wrong with one. Pyodide itself would wait for ever. */
import { LoadError, type Failure } from './errors';
import type { RuntimeFile } from './protocol';

/** A slow network is no failure; only one that delivers nothing at all for this long is. */
export const STALL_MS = 120_000;

async function request(url: URL, cache: RequestCache): Promise<Response> {
  const response = await fetch(url, { cache }).catch(() => {
    throw new LoadError({ cause: 'unreachable', detail: url.href });
  });
  if (!response.ok)
    throw new LoadError({ cause: 'missing', detail: `${url.href} (HTTP ${response.status})` });
  return response;
}

function mistyped(url: URL, response: Response): Failure {
  return { cause: 'mistyped', detail: `${url.href} (${response.headers.get('Content-Type') ?? '?'})` };
}

/** The file's bytes, checked against the build's. The type that the server gives them doesn't matter. */
export async function download(
  url: URL,
  file: RuntimeFile,
  cache: RequestCache,
  onChunk: (chunk: Uint8Array) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const response = await request(url, cache);
  const bytes = new Uint8Array(file.size);
  let size = 0;
  try {
    const reader = response.body!.getReader();
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      size += chunk.value.length;
      bytes.set(chunk.value, size - chunk.value.length);
      onChunk(chunk.value);
    }
  } catch {
    // The connection broke or the file is too long. Either way its size is wrong.
  }
  if (size === file.size && (await hasDigest(bytes, file.sha256))) return bytes;
  // Some hosts answer for a missing file with a page of their own.
  if (response.headers.get('Content-Type')?.includes('html')) throw new LoadError(mistyped(url, response));
  throw new LoadError({ cause: 'damaged', detail: `${url.href} (${size} / ${file.size} B)` });
}

async function hasDigest(bytes: Uint8Array<ArrayBuffer>, sha256: string): Promise<boolean> {
  // Pages on plain HTTP have no digests, and make do with the size.
  if (!crypto.subtle) return true;
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('') === sha256;
}

/** Browsers don't say why a script failed to load, so ask for it again and look. */
export async function explainScript(url: URL, error: unknown, size?: number): Promise<Failure> {
  const damaged: Failure = { cause: 'damaged', detail: url.href };
  try {
    const response = await request(url, 'reload');
    if (!/(java|ecma)script/i.test(response.headers.get('Content-Type') ?? ''))
      return mistyped(url, response);
    const { byteLength } = await response.arrayBuffer();
    // The worker's own script has no known size. It can be fetched, so the fault is in its content.
    if (byteLength !== size) return damaged;
    if (!String(error).includes('SyntaxError')) return { cause: 'unreachable', detail: url.href };
    // A script that is whole and yet doesn't parse is too new for this browser.
    return { cause: 'browser', detail: String(error) };
  } catch (problem) {
    return problem instanceof LoadError ? problem.failure : damaged;
  }
}
