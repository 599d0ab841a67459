/** A stand-in for a channel of smee.io: it passes each POST on to its listeners as a server-sent event. */
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

export async function startSmeeChannel() {
  const listeners = new Set();
  const server = createServer(async (request, response) => {
    if (request.method === "GET") {
      response.writeHead(200, { "content-type": "text/event-stream" }).write("event: ready\ndata: {}\n\n");
      listeners.add(response.on("close", () => listeners.delete(response)));
      return;
    }
    const body = await text(request);
    const message = { ...request.headers, body: body ? JSON.parse(body) : undefined, query: {}, timestamp: Date.now() };
    for (const listener of listeners) listener.write(`data: ${JSON.stringify(message)}\n\n`);
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}/channel`;
  return { url, listeners, close: () => server.close().closeAllConnections() };
}
