// The pack that the rules and the ledger are shown for.

import { place } from "../common/place.js";
import * as draft from "../member/draft.js";

/** @import { Catalogue, Pack } from "../common/types.js" */

/**
 * The one in the address, or else that of the member in the form.
 * @param {Catalogue} catalogue
 */
export function chosenPack({ packs }) {
  const names = [place().query.pack, draft.member().kind.split(".")[0]];
  return /** @type {Pack} */ (names.flatMap((name) => packs.filter((pack) => pack.name === name))[0] ?? packs[0]);
}
