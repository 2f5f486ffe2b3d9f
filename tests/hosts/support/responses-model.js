// A scripted model behind a mock Responses API. Steps are as in messages-model.js; each tool must be offered directly,
// or else is called from the JavaScript of `exec`, as a code-mode model would.
import { json } from "node:stream/consumers";

export function toolsOf(request) {
  return [request, ...request.input]
    .flatMap(({ tools = [] }) => tools)
    .flatMap((tool) => tool.tools?.map((inner) => ({ ...inner, namespace: tool.name })) ?? tool);
}

export function scriptedModel(steps) {
  const script = [...steps];
  const requests = [];
  const results = [];
  let count = 0;

  function callOf({ tool, input }, request) {
    const offered = (wanted) => toolsOf(request).find(({ name }) => name === wanted);
    if (!offered(tool)) {
      if (!offered("exec")) throw new Error(`${tool} is not offered`);
      return callOf({ tool: "exec", input: `text(await tools.${tool}(${JSON.stringify(input)}));` }, request);
    }
    const { type, name, namespace } = offered(tool);
    const call = { name, namespace, call_id: `call_${++count}` };
    return type === "custom"
      ? { ...call, type: "custom_tool_call", input }
      : { ...call, type: "function_call", arguments: JSON.stringify(input) };
  }

  async function handle(req, res) {
    if (req.method !== "POST" || req.url !== "/v1/responses") return res.writeHead(404).end();
    const request = await json(req);
    requests.push(request);
    for (const { output } of request.input.filter(({ type }) => type?.endsWith("_output")).slice(results.length)) {
      results.push({ text: Array.isArray(output) ? output.map(({ text }) => text).join("\n") : output });
    }
    const step = script.shift();
    const done = { type: "message", role: "assistant", content: [{ type: "output_text", text: "done" }] };
    const items = step ? [step].flat().map((call) => callOf(call, request)) : [done];
    const response = { id: `response_${requests.length}` };
    const events = [
      { type: "response.created", response },
      ...items.map((item) => ({ type: "response.output_item.done", item })),
      { type: "response.completed", response },
    ];
    res.writeHead(200, { "content-type": "text/event-stream" });
    res.end(events.map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`).join(""));
  }

  return { results, requests, handle };
}
