import { AwsClient } from "aws4fetch";
import { startupError } from "../errors";
import type { Archives } from "./archives";

const TIMEOUT_MS = 30_000;

/** `bucketUrl` is the bucket's own address, perhaps with a prefix after it. */
export function s3Archives(bucketUrl: string): Archives {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = process.env;
  if (!accessKeyId || !secretAccessKey) throw startupError("no-s3-keys");
  const { AWS_SESSION_TOKEN: sessionToken, AWS_REGION: region = "us-east-1" } = process.env;
  const client = new AwsClient({
    accessKeyId,
    secretAccessKey,
    sessionToken,
    region,
    service: "s3",
    retries: 3,
  });

  async function send(checksum: string, request: RequestInit): Promise<Buffer | undefined> {
    const url = `${bucketUrl.replace(/\/$/, "")}/${checksum}.zip`;
    const response = await client.fetch(url, {
      ...request,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const body = Buffer.from(await response.arrayBuffer());
    if (response.ok) return body;
    if (response.status === 404 && request.method !== "PUT") return undefined;
    throw new Error(
      `The bucket answered ${request.method} with ${response.status}: ${body.toString().slice(0, 300)}`,
    );
  }

  return {
    // The bucket checks the bytes against this header.
    put: async (checksum, body) =>
      void (await send(checksum, {
        method: "PUT",
        body,
        headers: { "x-amz-content-sha256": checksum },
      })),
    get: (checksum) => send(checksum, { method: "GET" }),
    remove: async (checksum) => void (await send(checksum, { method: "DELETE" })),
  };
}
