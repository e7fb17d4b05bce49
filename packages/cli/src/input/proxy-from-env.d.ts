declare module "proxy-from-env" {
  /** Empty if the address is to be reached directly. */
  export function getProxyForUrl(address: string): string;
}
