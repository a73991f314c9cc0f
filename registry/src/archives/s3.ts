import { defaultProvider } from "@aws-sdk/credential-provider-node";
import { AwsClient } from "aws4fetch";
import retry, { AbortError } from "p-retry";
import { sha256 } from "../../../src/packages/index";
import type { Archives } from "./archives";

const TIMEOUT_MS = 10_000;
const RETRIES = { retries: 3, minTimeout: 100, randomize: true };
/** The name of an empty object that health checks read. */
const PROBE = sha256(Buffer.alloc(0));

/** `bucketUrl` is the bucket's own address, perhaps with a prefix after it. */
export function s3Archives(bucketUrl: string): Archives {
  // It keeps what it finds, and renews that before it expires.
  const credentials = defaultProvider();
  // Without one, the signer takes it from an address of Amazon's, or else assumes us-east-1.
  const region = process.env.AWS_REGION || process.env.AWS_DEFAULT_REGION || undefined;

  async function sendOnce(checksum: string, request: RequestInit): Promise<Buffer | undefined> {
    const client = new AwsClient({ ...(await credentials()), region, service: "s3", retries: 0 });
    const response = await client.fetch(`${bucketUrl.replace(/\/$/, "")}/${checksum}.zip`, {
      ...request,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const body = Buffer.from(await response.arrayBuffer());
    const { ok, status } = response;
    if (ok) return body;
    if (status === 404 && request.method !== "PUT" && !body.includes("NoSuchBucket"))
      return undefined;
    const refusal = new Error(
      `The bucket answered ${request.method} with ${status}: ${body.toString().slice(0, 300)}`,
    );
    throw status >= 500 || status === 429 ? refusal : new AbortError(refusal);
  }

  const send: typeof sendOnce = (...request) => retry(() => sendOnce(...request), RETRIES);
  const archives: Archives = {
    // The bucket checks the bytes against this header.
    put: async (checksum, body) =>
      void (await send(checksum, {
        method: "PUT",
        body,
        headers: { "x-amz-content-sha256": checksum },
      })),
    get: (checksum) => send(checksum, { method: "GET" }),
    remove: async (checksum) => void (await send(checksum, { method: "DELETE" })),
    async check() {
      // Without the right to list, a missing object is a 403 too. So one is put there, once.
      if (await archives.get(PROBE).catch(() => undefined)) return;
      await archives.put(PROBE, Buffer.alloc(0));
      if (!(await archives.get(PROBE))) throw new Error("The bucket lacks what it just took");
    },
  };
  return archives;
}
