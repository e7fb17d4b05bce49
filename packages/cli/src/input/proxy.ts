/** `fetch` through the proxies that `https_proxy`, `http_proxy`, `all_proxy` and `no_proxy` name. Node's own ignores them. */
import { getProxyForUrl } from "proxy-from-env";
import { Agent, type Dispatcher, fetch, Pool, ProxyAgent } from "undici";

/** Each address that a redirect leads to is judged anew. */
export async function fetchByProxy(address: string, signal: AbortSignal): Promise<Response> {
  const dispatcher = new Agent({ factory: dispatcherFor });
  signal.addEventListener("abort", () => dispatcher.destroy().catch(() => {}));
  return (await fetch(address, { signal, dispatcher })) as unknown as Response;
}

function dispatcherFor(origin: string | URL): Dispatcher {
  const proxy = getProxyForUrl(String(origin));
  if (proxy === "") return new Pool(origin);
  // As in curl, a proxy that is given without a scheme speaks plain HTTP, whatever it is asked for.
  const isStated = Object.entries(process.env).some(
    ([name, value]) => /proxy$/i.test(name) && value === proxy,
  );
  const uri = isStated ? proxy : proxy.replace(/^https:/, "http:");
  // The address may hold a password, so no message shows it.
  if (!/^https?:\/\//i.test(uri) || !URL.canParse(uri))
    throw new Error("the proxy must be an http:// or https:// address");
  // Many proxies open tunnels only to port 443, so plain HTTP goes as a request for the whole address.
  return new ProxyAgent({ uri, proxyTunnel: false });
}
