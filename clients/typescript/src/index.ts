import createFetchClient, { type Client, type ClientOptions } from "openapi-fetch";

import type { components, paths } from "./schema.js";

export type { components, operations, paths } from "./schema.js";

/** The requests and answers by name, as `Schemas["NotchRequest"]`. */
export type Schemas = components["schemas"];

export interface Options extends Omit<ClientOptions, "baseUrl"> {
  /** An API key: for writing, and for reading where the operator asks for one. */
  key?: string;
}

/** `url` includes the path prefix, if there is one. */
export function createClient(url: string, { key, ...options }: Options = {}): Client<paths> {
  const client = createFetchClient<paths>({ baseUrl: url, bodySerializer: serialize, ...options });
  if (key) {
    client.use({
      onRequest({ request }) {
        request.headers.set("Authorization", `Bearer ${key}`);
      },
    });
  }
  return client;
}

/** The service refused. `field` and `cause` are the first fault's; `problem.errors` has each one. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";
  override readonly cause: string;
  readonly field: string;

  constructor(readonly problem: Schemas["Problem"]) {
    super(`${problem.status} ${problem.title}: ${problem.detail}`);
    this.cause = problem.errors[0]?.cause ?? "";
    this.field = problem.errors[0]?.field ?? "";
  }
}

/** The data of a call's answer. Anything else is thrown. */
export async function unwrap<T>(
  call: Promise<{ data?: T; error?: Schemas["Problem"]; response: Response }>,
): Promise<T> {
  const { data, error, response } = await call;
  if (data !== undefined) return data;
  // A proxy's error page is no problem document, whatever the types say.
  if (Array.isArray(error?.errors)) throw new ProblemError(error);
  throw new Error(`${response.url} was answered with ${response.status}`);
}

function serialize(body: unknown): BodyInit {
  if (typeof body === "string" || body instanceof Blob || body instanceof ArrayBuffer) return body;
  if (ArrayBuffer.isView(body)) return body as BufferSource;
  // JSON has no NaN, and the service would take its null as a value left out. Text is refused.
  return JSON.stringify(body, (_name, value: unknown) =>
    typeof value === "number" && !Number.isFinite(value) ? String(value) : value,
  );
}
