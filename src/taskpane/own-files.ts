import { Refusal } from "../base/refusal";

/** Fetches a file that was built with the add-in. It is the only request that the pane makes. */
export async function fetchOwn(name: string): Promise<Response> {
  const response = await fetch(name).catch(() => undefined);
  if (response?.ok) return response;
  throw new Refusal(`${name} could not be loaded. Check the connection to the add-in's server, then try again.`);
}
