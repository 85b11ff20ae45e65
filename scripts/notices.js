import { licensePlugin } from "rolldown-license-plugin";

/** A rolldown plugin that ships the licence of every package that the bundle takes code from. */
export const notices = licensePlugin({
  done(packages, context) {
    if (packages.length === 0) return;
    const texts = packages.map(({ name, version, license, licenseText }) => {
      if (licenseText === "") context.error(`${name} has no licence file to ship`);
      return `${name} ${version} (${license})\n\n${licenseText.trim()}\n`;
    });
    const source = ["The files in this folder include the following packages.\n", ...texts].join(
      `\n${"-".repeat(80)}\n`,
    );
    context.emitFile({ type: "asset", fileName: "THIRD-PARTY-NOTICES.txt", source });
  },
});
