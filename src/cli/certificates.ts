import { X509Certificate } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

/** office-addin-dev-certs' own place, so that a certificate trusted for another add-in serves this one too. */
const FOLDER = path.join(homedir(), ".office-addin-dev-certs");
const [AUTHORITY, CERTIFICATE, KEY] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) =>
  path.join(FOLDER, name),
);

export interface Credentials {
  readonly cert: Buffer;
  readonly key: Buffer;
  readonly isNew: boolean;
}

/** Makes a certificate for localhost if there is no valid one. It never touches the system's trust store. */
export async function localCredentials(): Promise<Credentials> {
  const isNew = ![AUTHORITY, CERTIFICATE, KEY].every((file) => existsSync(file)) || hasExpired();
  if (isNew) {
    mkdirSync(FOLDER, { recursive: true, mode: 0o700 });
    const { generateCertificates } = await import("office-addin-dev-certs");
    await generateCertificates(AUTHORITY, CERTIFICATE, KEY);
  }
  return { cert: readFileSync(CERTIFICATE), key: readFileSync(KEY), isNew };
}

function hasExpired(): boolean {
  try {
    return Date.parse(new X509Certificate(readFileSync(CERTIFICATE)).validTo) < Date.now();
  } catch {
    return true;
  }
}

/** Changes the system's trust store, and may ask for a password. */
export async function trustCertificate(): Promise<void> {
  await localCredentials();
  const { installCaCertificate } = await import("office-addin-dev-certs");
  await installCaCertificate(AUTHORITY);
}
