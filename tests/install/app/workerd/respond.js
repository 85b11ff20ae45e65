/** A worker that answers each request with a fresh report, or with why there is none. */
export const respondWith = (makeReport) => ({
  fetch: () => makeReport().then(Response.json, (error) => Response.json({ error: error.stack })),
});
