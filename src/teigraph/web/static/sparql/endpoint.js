// On a static site, the editor's requests to the endpoint are answered in the browser.
import { root } from "../files.js";
import { run, stop } from "./engine.js";

const fetchFile = window.fetch.bind(window);

window.fetch = async (request, options) => {
  if (!(request instanceof Request) || request.url !== `${root}sparql`) return fetchFile(request, options);
  const fields = new URLSearchParams(await request.text());
  const query = fields.get("query") ?? fields.get("update") ?? "";
  request.signal.addEventListener("abort", stop);
  try {
    const { type, body } = await run(query);
    return new Response(body, { headers: { "content-type": type } });
  } catch (error) {
    return new Response(error.message, { status: 400 });
  } finally {
    request.signal.removeEventListener("abort", stop);
  }
};
