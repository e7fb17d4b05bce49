/** `bigg:ID`, against a server on this machine. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, it, onTestFinished } from "vitest";
import { ECOLI, me, temporaryFolder } from "./support/index.js";

const MODEL = gzipSync(readFileSync(ECOLI));

const NO_PROXIES = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /proxy$/i.test(name))
    .map((name) => [name, undefined]),
);

/** `info` runs `me info` with this server for BiGG and an empty cache. */
async function serve(respond) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    respond(response, request.url);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const cache = temporaryFolder();
  const env = {
    ...NO_PROXIES,
    ME_BIGG_URL: `http://127.0.0.1:${server.address().port}/models/`,
    ME_CACHE_DIR: cache,
  };
  return {
    requests,
    host: `127.0.0.1:${server.address().port}`,
    server,
    cache,
    info: (source = "bigg:core", more = {}) => me(["info", source], { env: { ...env, ...more } }),
    cached: () => readdirSync(cache, { recursive: true }).filter((name) => name !== "bigg"),
  };
}

it("downloads a model once, and mentions the licence", async () => {
  const { info, requests, cached } = await serve((response) => response.end(MODEL));
  const [first, second] = [await info(), await info()];
  expect(first).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("BIOMASS"),
    stderr: expect.stringContaining("non-profit"),
  });
  expect(second).toMatchObject({ code: 0, stdout: first.stdout, stderr: "" });
  expect(requests).toEqual(["/models/core.json.gz"]);
  expect(cached()).toEqual([join("bigg", "core.json.gz")]);
});

it("follows a redirect to a server that sends the file as gzip-encoded", async () => {
  const { info, requests } = await serve((response, path) =>
    path === "/moved"
      ? response.writeHead(200, { "content-encoding": "gzip" }).end(MODEL)
      : response.writeHead(301, { location: "/moved" }).end(),
  );
  expect([(await info()).code, (await info()).code]).toEqual([0, 0]);
  expect(requests).toEqual(["/models/core.json.gz", "/moved"]);
});

it("downloads again if the cached copy is damaged", async () => {
  const { info, requests, cache } = await serve((response) => response.end(MODEL));
  await info();
  writeFileSync(join(cache, "bigg", "core.json.gz"), MODEL.subarray(0, 100));
  expect((await info()).code).toBe(0);
  expect(requests).toHaveLength(2);
});

it("goes on with a warning if the cache cannot be written", async () => {
  const { info } = await serve((response) => response.end(MODEL));
  const ME_CACHE_DIR = join(temporaryFolder({ file: "" }), "file");
  expect(await info("bigg:core", { ME_CACHE_DIR })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("set ME_CACHE_DIR"),
  });
});

it.each([
  ["no such file (404)", (response) => response.writeHead(404).end()],
  ["answered 503", (response) => response.writeHead(503).end()],
  ["redirect count exceeded", (response, path) => response.writeHead(302, { location: path }).end()],
  ["the download gave a page", (response) => response.end("<html>Please log in</html>")],
  ["cut short or damaged", (response) => response.end(MODEL.subarray(0, 2000))],
  ["other side closed", (response) => response.socket.end()],
  [
    "connection was cut",
    (response) =>
      response
        .writeHead(200, { "content-length": MODEL.length })
        .write(MODEL.subarray(0, 2000), () => response.socket.end()),
  ],
])("says %j and keeps nothing", async (message, respond) => {
  const { info, cached } = await serve(respond);
  expect(await info()).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect(cached()).toEqual([]);
});

it("asks for nothing with an id that is a path", async () => {
  const { info, requests } = await serve((response) => response.end(MODEL));
  expect(await info("bigg:../core")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("no BiGG id"),
  });
  expect(requests).toEqual([]);
});

it("tries https before http where the address has no scheme", async () => {
  const { info, host, requests } = await serve((response) => response.end(MODEL));
  expect(await info("bigg:core", { ME_BIGG_URL: `${host}/models` })).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/cannot download https:.*trying http/),
  });
  expect(requests).toEqual(["/models/core.json.gz"]);
});

it("asks each scheme's proxy, unless no_proxy names the server", async () => {
  const origin = await serve((response) => response.end(MODEL));
  const proxy = await serve((response) => response.end(MODEL));
  proxy.server.on("connect", ({ url, headers }, socket) => {
    proxy.requests.push(`CONNECT ${url} ${headers["proxy-authorization"]}`);
    socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  const env = {
    ME_BIGG_URL: origin.host,
    HTTPS_PROXY: `ann:secret@${proxy.host}`,
    http_proxy: `http://${proxy.host}`,
  };
  const { code, stderr } = await origin.info("bigg:core", env);
  expect([code, stderr]).toEqual([0, expect.stringContaining("403")]);
  expect(stderr).not.toContain("secret");
  expect(proxy.requests).toEqual([
    `CONNECT ${origin.host} Basic ${btoa("ann:secret")}`,
    `http://${origin.host}/core.json.gz`,
  ]);
  expect(origin.requests).toEqual([]);
  expect((await origin.info("bigg:other", { ...env, NO_PROXY: "127.0.0.1" })).code).toBe(0);
  expect([origin.requests, proxy.requests.length]).toEqual([["/other.json.gz"], 2]);
});
