import type AdmZip from "adm-zip";
import { loadPackage } from "../../support/lazy";

/** Loads the zip library on first use: an install with nothing to download must not pay for it. */
export function zipLibrary(): typeof AdmZip {
  return loadPackage("adm-zip");
}
