/** What stands between nilbot and GitHub in a company: a private certificate authority, and a forward proxy. */
import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { connect } from "node:net";
import { pipeline } from "node:stream";
import { generate } from "selfsigned";

/** A key and a certificate for 127.0.0.1, which is its own authority. */
export async function newCertificate() {
  const extensions = [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }];
  const options = { keyType: "ec", algorithm: "sha256", extensions };
  const { private: key, cert } = await generate([{ name: "commonName", value: "stand-in" }], options);
  return { key, cert };
}

/**
 * Tunnels HTTPS and forwards HTTP on loopback. `hosts` maps each `host:port` that it allows to the one that it connects
 * to, so a test can use an address that only the proxy reaches. `login` is `user:password`.
 */
export async function startForwardProxy(hosts, login) {
  const requests = [];
  const sockets = new Set();
  const admit = ({ method, headers }, host) => {
    requests.push(`${method} ${host}`);
    if (login && headers["proxy-authorization"] !== `Basic ${btoa(login)}`) return { refusal: 407 };
    return hosts[host] ? { host: "127.0.0.1", port: hosts[host].split(":")[1] } : { refusal: 403 };
  };
  const server = createServer((request, response) => {
    const { host, pathname, search } = new URL(request.url);
    const { refusal, ...target } = admit(request, host);
    if (refusal) return void response.writeHead(refusal).end();
    const { method, headers } = request;
    const onward = forward({ ...target, method, headers, path: pathname + search, agent: false }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(onward.on("error", () => response.destroy()));
  });
  server.on("connect", (request, socket) => {
    sockets.add(socket.on("error", () => {}));
    const { refusal, ...target } = admit(request, request.url);
    if (refusal) return void socket.end(`HTTP/1.1 ${refusal} Refused\r\n\r\n`);
    socket.write("HTTP/1.1 200 Connection established\r\n\r\n");
    pipeline(socket, connect(target), socket, () => {});
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    host: `127.0.0.1:${server.address().port}`,
    requests,
    close() {
      server.close().closeAllConnections();
      for (const socket of sockets) socket.destroy();
    },
  };
}
