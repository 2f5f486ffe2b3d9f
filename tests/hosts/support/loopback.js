import { once } from "node:events";
import { createServer } from "node:http";

/** Serves `handle` on the loopback interface while `use(url)` runs. */
export async function withServer(handle, use) {
  let failure;
  const server = createServer((req, res) =>
    handle(req, res).catch((error) => {
      failure ??= error;
      res.writeHead(400).end();
    }),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    return await use(`http://127.0.0.1:${server.address().port}`).finally(() => {
      if (failure) throw failure;
    });
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
