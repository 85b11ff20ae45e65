// How a changeset appears in a changelog: its own words, without the commit's hash.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary.replaceAll("\n", "\n  ")}`,
  getDependencyReleaseLine: async () => "",
};
